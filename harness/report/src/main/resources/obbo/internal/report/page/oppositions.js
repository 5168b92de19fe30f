// Each opposition of the grid: on a circle or a line, as in the paper's figures, or on a small population in a square.
{
  const HEIGHT = 210;
  const NODE = 11;

  function order({name, map, circular, reflectionPoint}, width, color) {
    const centre = [width / 2, HEIGHT / 2];
    const radius = HEIGHT / 2 - NODE - 4;
    const place = position => (circular
      ? onCircle(centre, radius, position / map.length)
      : [NODE + 2 + position * (width - 2 * NODE - 4) / (map.length - 1), centre[1]]);
    const graphic = [circular
      ? shape('circle', {cx: centre[0], cy: centre[1], r: radius}, {stroke: '#c3c9d2', fill: null})
      : stroke([place(0), place(map.length - 1)], '#c3c9d2')];
    for (let i = 0; i < map.length - (circular ? 0 : 1); i++) {
      const [from, to] = [map[i], map[(i + 1) % map.length]];
      const rise = circular ? 0 : Math.sign(to - from) * (14 + 11 * Math.abs(to - from));
      graphic.push(...arrow(bow(place(from), place(to), rise), NODE + 1, color));
    }
    map.forEach(position => graphic.push(dot(place(position), NODE, '#fff', INK), words(place(position), String(position + 1))));
    const caption = map.map(position => position + 1).join(' ')
      + (name === 'random-turn' ? ', in one draw' : '')
      + (Number(reflectionPoint ?? 0.5) === 0.5 ? '' : `, with reflection-point ${reflectionPoint}`);
    return {height: HEIGHT, caption, option: {graphic}};
  }

  /** The coordinates of a jump run from 0 to 1 across the box. */
  function vectors({jump: {points, opposites}, settings}, width, color) {
    const side = HEIGHT - 16;
    const place = ([x, y]) => [(width - side) / 2 + x * side, HEIGHT - 8 - y * side];
    const outline = corners => corners.map(place);
    const graphic = [
      stroke(outline([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]), SOFT),
      stroke(outline([[0.47, 0.5], [0.53, 0.5]]), SOFT),
      stroke(outline([[0.5, 0.47], [0.5, 0.53]]), SOFT),
    ];
    points.forEach((point, rank) => {
      const [from, to] = [place(point), place(opposites[rank])];
      const long = Math.hypot(from[0] - to[0], from[1] - to[1]) > 18;
      graphic.push(...(long ? arrow(bow(from, to, 0), 4, color) : [stroke([from, to], color, 1.6)]));
      graphic.push(dot(from, 7, '#fff', INK), words(from, String(rank + 1), 'center', INK, 10), dot(to, 3, color));
    });
    return {height: HEIGHT, caption: settings, option: {graphic}};
  }

  const section = document.getElementById('opposition-maps');
  const drawn = study.oppositions.filter(each => each.map || each.jump);
  section.hidden = drawn.length === 0;
  drawn.forEach((opposition, i) => {
    const node = element('figure', {id: `opposition-${i + 1}-${opposition.name}`}, element('h3', {}, opposition.name));
    const {color} = variants[opposition.variant];
    section.querySelector('.figures').append(node);
    figure(node, ({width}) => (opposition.map ? order : vectors)(opposition, width, color), HEIGHT);
  });
}
