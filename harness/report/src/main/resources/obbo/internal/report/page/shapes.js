// Shapes and text. Places are in pixels.
const INK = '#1c2430';
const SOFT = '#5a6472';
const FONT = 'Helvetica, Arial, sans-serif';

const RULER = Object.assign(document.createElement('canvas').getContext('2d'), {font: '12px ' + FONT});
const textWidth = text => RULER.measureText(text).width;

/** Cuts a name to so many pixels. The middle goes, since generated names differ at their ends. */
function shortened(name, room) {
  const letters = [...name.replace(/\p{Cc}/gu, ' ')];
  let text = letters.join('');
  for (let kept = Math.min(letters.length - 1, Math.floor(room / 3)); kept > 3 && textWidth(text) > room; kept--) {
    text = letters.slice(0, kept >> 1).join('') + '…' + letters.slice(-Math.ceil(kept / 2)).join('');
  }
  return text;
}
const shape = (type, shape, style, z = 0) => ({type, shape, style, z, silent: true});
const stroke = (points, color, lineWidth = 1, lineDash = 'solid') =>
  shape('polyline', {points}, {stroke: color, lineWidth, lineDash, fill: null, lineJoin: 'round'});
const dot = ([cx, cy], r, fill, rim = null) => shape('circle', {cx, cy, r}, {fill, stroke: rim}, 1);

function words([x, y], text, align = 'center', fill = INK, size = 12) {
  return {type: 'text', z: 2, silent: true, style: {x, y, text, fill, align, verticalAlign: 'middle', font: `${size}px ${FONT}`}};
}

/** The point at a share of a full turn, clockwise from the top. */
const onCircle = ([x, y], radius, turn) =>
  [x + radius * Math.sin(2 * Math.PI * turn), y - radius * Math.cos(2 * Math.PI * turn)];

/** An arrow that follows points, and stops short of its ends by a gap. */
function arrow(points, gap, color) {
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const path = points.filter(point => apart(point, points[0]) >= gap && apart(point, last(points)) >= gap);
  const [from, tip] = path.slice(-2);
  const turn = Math.atan2(tip[0] - from[0], from[1] - tip[1]) / (2 * Math.PI);
  const head = [tip, onCircle(tip, 9, turn + 0.44), onCircle(tip, 9, turn - 0.44)];
  return [stroke(path.slice(0, -1), color, 1.6), shape('polygon', {points: head}, {fill: color})];
}

/** Points from one place to another, bowed upwards by so many pixels. */
function bow([x1, y1], [x2, y2], rise) {
  return Array.from({length: 81}, (_, i) => {
    const t = i / 80;
    return [x1 + t * (x2 - x1), y1 + t * (y2 - y1) - 4 * t * (1 - t) * rise];
  });
}
