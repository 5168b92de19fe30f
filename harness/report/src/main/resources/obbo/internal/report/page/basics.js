// What every page needs: arrays, numbers as text, and elements.
const last = array => array[array.length - 1];
const sum = array => array.reduce((a, b) => a + b, 0);
const lowest = array => array.reduce((a, b) => Math.min(a, b), Infinity);
const highest = array => array.reduce((a, b) => Math.max(a, b), -Infinity);

/** Reads a step function, which has the value `before` ahead of its first step. */
function valueAt(steps, values, step, before) {
  const next = steps.findIndex(each => each > step);
  return next === 0 ? before : values[(next < 0 ? steps.length : next) - 1];
}

function figures(value, digits = 6) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) return rounded.toExponential();
  return String(size >= 10 ** digits ? Math.round(value) : rounded);
}

/** Makes an element. Strings among the children become text, never markup. */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Fills a list with [value, text] pairs, and keeps the choice if it is still there. One option is no choice. */
function setOptions(select, options) {
  const chosen = select.value;
  select.replaceChildren(...options.map(([value, text]) => new Option(text, value)));
  if (options.some(([value]) => String(value) === chosen)) select.value = chosen;
  select.parentElement.hidden = options.length < 2;
}
