// The share of runs that have reached their targets, against evaluations.
{
  const ALL = 'all';
  const withCurves = instance => shownVariants(instance).filter(variant => instance.targets[0]?.shares[variant.index].length > 0);

  /** Averages each variant's shares over the instances on which all shown variants have runs. */
  function pooled(shown) {
    const used = instances.filter(instance => shown.every(variant => withCurves(instance).includes(variant)));
    const {steps} = used.reduce((a, b) => (last(b.steps) > last(a.steps) ? b : a));
    const share = (instance, variant, step) => valueAt(instance.steps, instance.targets[0].shares[variant.index], step, 0);
    return {
      steps,
      shares: variant => steps.map(step => sum(used.map(instance => share(instance, variant, step))) / used.length),
      place: `${used.length} instances`,
      caption: 'The share of targets that the runs have reached. Each instance has targets from its usual start to the best result of any run.',
    };
  }

  function single(instance, {name, values, shares}) {
    return {
      steps: instance.steps,
      shares: variant => shares[variant.index],
      place: instance.name,
      caption: values.length === 1
        ? `The share of runs that have reached ${name}, ${figures(values[0])}.`
        : `The share of ${name} that the runs have reached, from ${figures(values[0], 4)} to ${figures(last(values))}, the best of any run.`,
    };
  }

  figure(document.getElementById('targets'), ({width, controls, instance}) => {
    if (instance.targets.length === 0) return null;
    const shown = withCurves(instance);
    if (shown.length === 0) return NOTHING_SHOWN;
    const choices = instance.targets.map((targets, i) => [i, targets.name]);
    setOptions(controls.targets, instances.length > 1 ? [...choices, [ALL, 'all instances']] : choices);
    const chosen = controls.targets.value;
    const {steps, shares, place, caption} = chosen === ALL ? pooled(shown) : single(instance, instance.targets[chosen]);
    return linePlots({
      width, height: 220, shown, caption,
      xScale: count => stepScale(last(steps), count, controls.logSteps.checked),
      yScale: count => linearScale(0, 100, count, {tight: true}),
      xName: 'evaluations', yName: `% reached on ${place}`,
      seriesOf: (variant, x) => [line(variant, shares(variant).map((share, i) => [x.place(steps[i]), share / 10, steps[i]]), {step: 'end', clip: false})],
      tip: linesTooltip(point => `${point[2]} evaluations`, point => figures(point[1], 3) + '%'),
    });
  });
}
