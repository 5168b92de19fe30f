// Paints the shapes of shapes.js as SVG, so that the page of a run needs no charting library.
function svg(width, {height, graphic}, label = '') {
  function node(tag, attributes, ...children) {
    const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
    Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
    made.append(...children);
    return made;
  }

  function paint({type, shape, style}) {
    if (type === 'text') {
      const anchor = {left: 'start', center: 'middle', right: 'end'}[style.align];
      const text = node('text', {x: style.x, y: style.y, fill: style.fill, 'text-anchor': anchor, 'dominant-baseline': 'central'}, style.text);
      text.style.font = style.font;
      return text;
    }
    return node(type, {
      ...shape, fill: style.fill ?? 'none', stroke: style.stroke ?? 'none', 'stroke-width': style.lineWidth ?? 1, 'stroke-linejoin': 'round',
      'stroke-dasharray': Array.isArray(style.lineDash) ? style.lineDash : 'none',
    });
  }

  return node('svg', {width, height, role: 'img', 'aria-label': label}, ...[...graphic].sort((a, b) => a.z - b.z).map(paint));
}

/** Paints what `plot` returns. It has only what `draw` gave, since series need the library. */
const painted = (width, {height, option}, label) => svg(width, {height, graphic: option.graphic}, label);
