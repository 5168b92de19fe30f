// Percentiles of the runs' wall times.
figure(document.getElementById('runtimes'), ({width, controls, instance}) => {
  if (!instance.cells.some(cell => cell.runs?.seconds.length > 0)) return null;
  const pooled = controls.scope.value === 'all';
  const seconds = variant => (pooled ? variant : instance.cells[variant.index].runs).seconds;
  const shown = variants.filter(variant => variant.shown && seconds(variant).length > 0);
  if (shown.length === 0) return NOTHING_SHOWN;

  const [unit, perSecond] = highest(shown.flatMap(seconds)) < 2 ? ['ms', 1000] : ['s', 1];
  const time = (variant, percentile) => perSecond * seconds(variant)[study.percentiles.indexOf(percentile)];
  const extremes = shown.flatMap(variant => [time(variant, 0), time(variant, 100)]);
  const x = valueScale(extremes, ticksAcross(0.75 * width), lowest(extremes) > 0 && highest(extremes) > 10 * lowest(extremes));
  const y = rowScale(shown.map(variant => variant.name), 0.38 * width);
  const lines = variant => [variant.name, ...study.percentiles.map(each => `p${each}: ${figures(time(variant, each), 3)} ${unit}`)];
  return plot({
    width, height: Math.max(26 * shown.length, Math.min(150, 45 * shown.length)), x, y,
    xName: `${unit} per run on ${pooled ? 'all instances' : instance.name}`,
    draw: pixel => shown.flatMap((variant, row) =>
      boxShapes([0, 25, 50, 75, 100].map(percentile => x.place(time(variant, percentile))), row, variant, pixel)),
    series: shown.map((variant, row) => ({
      type: 'scatter', z: 3, symbolSize: 6, itemStyle: {color: variant.color},
      data: [90, 99].map(percentile => ({value: [x.place(time(variant, percentile)), y.place(row)], lines: lines(variant)})),
    })),
    tip: tooltip('item', hit => hit.data.lines),
    caption: 'Wall times from the HdrHistograms: the extremes, the quartiles, and points at the 90th and 99th percentile.'
      + ' The first runs of a process include the warm-up of the JVM.',
  });
});
