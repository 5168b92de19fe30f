// The report's data, and what the reader has chosen to see.
const study = JSON.parse(document.getElementById('study-data').textContent);
const instances = [...document.querySelectorAll('.instance-data')].map(node => JSON.parse(node.textContent));
const variants = study.variants.map((variant, index) => ({...variant, index, shown: true}));

const chosenInstance = () => instances[Math.max(0, document.getElementById('instance').selectedIndex)];

/** A cell's final values as the tables show them, which may be errors. */
const finalValues = cell => cell.values ?? cell.runs.best;

/** The variants that are switched on and have runs on an instance. */
const shownVariants = instance => variants.filter(v => v.shown && finalValues(instance.cells[v.index]).length > 0);

/** Sets a control to what suits the data in view, unless the reader has made a choice of their own. */
function suggest(control, value) {
  if (!control.dataset.chosen) control[control.type === 'checkbox' ? 'checked' : 'value'] = value;
}

addEventListener('change', event => { event.target.dataset.chosen = true; }, true);

const controlsOf = node => Object.fromEntries([...node.querySelectorAll('[name]')].map(each => [each.name, each]));
