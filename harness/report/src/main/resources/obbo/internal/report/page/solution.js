// The best solution, as its problem family drew it.
{
  const MOST_CORNER_DOTS = 1100;
  const MARGIN = 10;

  function polygon(corners, color) {
    const dots = corners.length > MOST_CORNER_DOTS ? [] : corners.map(point => dot(point, corners.length > 200 ? 1.2 : 2.4, INK));
    const thickness = Math.min(1.5, Math.max(0.1, 18 / Math.sqrt(corners.length)));
    return [stroke([...corners, corners[0]], color, thickness), ...dots];
  }

  function lines(ends) {
    const thickness = ends.length > 1000 ? 0.3 : 0.7;
    return ends.flatMap((end, i) => i % 2 ? [stroke([ends[i - 1], end], '#5a647266', thickness)] : []);
  }

  // Steps of the golden angle keep the hues of neighbouring groups apart.
  const groupColor = group => `hsl(${Math.round(Math.abs(group) * 137.5) % 360}, 70%, ${group % 2 ? 38 : 55}%)`;

  function boxes(corners, groups) {
    return groups.map((group, i) => {
      const [[x1, y1], [x2, y2]] = [corners[2 * i], corners[2 * i + 1]];
      const shape = {x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1)};
      return {type: 'rect', silent: true, shape, style: {fill: groupColor(group)}};
    });
  }

  function draw(drawing, width, color) {
    const all = [...drawing.polygons, drawing.lines, drawing.dots, drawing.boxes, drawing.labels];
    const [wide, tall] = [highest(all.flatMap(({x}) => x)), highest(all.flatMap(({y}) => y))];
    const scale = Math.min((width - 2 * MARGIN) / (wide || 1), 330 / (tall || 1));
    const place = ({x, y}) => x.map((_, i) => [(width - wide * scale) / 2 + x[i] * scale, MARGIN + (tall - y[i]) * scale]);
    const radius = Math.max(1.2, Math.min(8, 380 / drawing.groups.length));
    const graphic = [
      ...boxes(place(drawing.boxes), drawing.boxGroups),
      ...lines(place(drawing.lines)),
      ...drawing.polygons.flatMap(corners => polygon(place(corners), color)),
      ...place(drawing.dots).map((point, i) => dot(point, radius, groupColor(drawing.groups[i]))),
      ...place(drawing.labels).map((point, i) => words(point, drawing.texts[i], 'center', SOFT, 11)),
    ];
    return {height: Math.ceil(tall * scale) + 2 * MARGIN, graphic};
  }

  figure(document.getElementById('solution'), ({width, instance: {drawing, bestKnown}}) => {
    if (!drawing) return null;
    const variant = variants[drawing.variant];
    const {height, graphic} = draw(drawing, width, variant.color);
    const caption = `The best solution of any run, found by ${variant.name}. Its ${drawing.noun} is ${drawing.value}`
      + (bestKnown ? `, and the ${bestKnown.proven ? 'optimum' : 'best known'} is ${bestKnown.cost}. ` : '. ')
      + drawing.caption;
    return {height, caption: caption.trim(), option: {graphic}};
  });
}
