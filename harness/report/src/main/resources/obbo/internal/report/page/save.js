// Saving one chart, or all of them, as SVG.
const fileName = text => text.replace(/[^\w-]+/g, '_');

function svgText(area) {
  const svg = area.querySelector('svg').cloneNode(true);
  svg.removeAttribute('style');
  svg.setAttribute('viewBox', `0 0 ${svg.getAttribute('width')} ${svg.getAttribute('height')}`);
  return new XMLSerializer().serializeToString(svg);
}

function download(name, blob) {
  const href = URL.createObjectURL(blob);
  element('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

const isPerInstance = node => node.closest('#close-up') !== null;
const chartName = (node, instance) => fileName((isPerInstance(node) ? instance.name + '-' : '') + node.id);

function saveChart(node, area) {
  download(chartName(node, chosenInstance()) + '.svg', new Blob([svgText(area)], {type: 'image/svg+xml'}));
}

/** Draws every chart for every instance, at the width of a printed page and with the reader's choices. */
async function saveAllCharts(button) {
  const label = button.textContent;
  const jobs = allFigures.filter(each => each.build)
    .flatMap(each => (isPerInstance(each.node) ? instances : [chosenInstance()]).map(instance => ({...each, instance})));
  const [files, taken] = [[], new Set()];
  button.disabled = true;
  for (const [done, {node, build, printWidth, instance}] of jobs.entries()) {
    const built = build(printWidth, instance);
    if (built?.option) {
      const area = element('div', {});
      const chart = render(area, printWidth, built);
      let name = chartName(node, instance);
      while (taken.has(name.toLowerCase())) name += '_';
      taken.add(name.toLowerCase());
      files.push([name + '.svg', svgText(area)]);
      chart.dispose();
    }
    button.textContent = `Drawing ${done + 1} of ${jobs.length}`;
    await new Promise(resolve => setTimeout(resolve));
  }
  download(fileName(document.querySelector('h1').textContent) + '-charts.zip', zip(files));
  button.textContent = label;
  button.disabled = false;
  drawAll();
}

document.getElementById('save-all').onclick = event => saveAllCharts(event.target);
