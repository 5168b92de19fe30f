// A solution as its problem family drew it.

// Steps of the golden angle keep the hues of neighbouring groups apart.
const groupColor = group => `hsl(${Math.round(Math.abs(group) * 137.5) % 360}, 70%, ${group % 2 ? 38 : 55}%)`;

/** Returns the shapes of a picture that is centred in a width and no taller than some pixels, and the height that they take. */
function pictureShapes(picture, width, tallest, color) {
  const [MOST_CORNER_DOTS, FULL_SIZE] = [1100, 330];
  const size = Math.min(1, Math.sqrt(tallest / FULL_SIZE));
  const margin = 10 * size;
  const all = [...picture.polygons, picture.lines, picture.dots, picture.boxes, picture.labels];
  const [wide, tall] = [highest(all.flatMap(({x}) => x)), highest(all.flatMap(({y}) => y))];
  const scale = Math.min((width - 2 * margin) / (wide || 1), tallest / (tall || 1));
  const place = ({x, y}) => x.map((_, i) => [(width - wide * scale) / 2 + x[i] * scale, margin + (tall - y[i]) * scale]);

  function polygon(corners) {
    const dots = corners.length > MOST_CORNER_DOTS * size ** 4 ? [] : corners.map(point => dot(point, size * (corners.length > 200 ? 1.2 : 2.4), INK));
    const thickness = size * Math.min(1.5, Math.max(0.1, 18 / Math.sqrt(corners.length)));
    return [stroke([...corners, corners[0]], color, thickness), ...dots];
  }

  const [ends, corners] = [place(picture.lines), place(picture.boxes)];
  const boxes = picture.boxGroups.map((group, i) => {
    const [[x1, y1], [x2, y2]] = [corners[2 * i], corners[2 * i + 1]];
    return shape('rect', {x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1)}, {fill: groupColor(group)});
  });
  const radius = size ** 2 * Math.max(1.2 / size ** 2, Math.min(8, 380 / picture.groups.length));
  const graphic = [
    ...boxes,
    ...ends.flatMap((end, i) => (i % 2 ? [stroke([ends[i - 1], end], '#5a647266', size * (ends.length > 1000 ? 0.3 : 0.7))] : [])),
    ...picture.polygons.flatMap(each => polygon(place(each))),
    ...place(picture.dots).map((point, i) => dot(point, radius, groupColor(picture.groups[i]))),
    ...(size < 1 ? [] : place(picture.labels).map((point, i) => words(point, picture.texts[i], 'center', SOFT, 11))),
  ];
  return {height: Math.ceil(tall * scale + 2 * margin), graphic};
}
