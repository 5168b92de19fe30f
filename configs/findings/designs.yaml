# yaml-language-server: $schema=../grid.schema.json
# Does opposition help the algorithms of recent papers on the engineering designs? See docs/findings.md.
name: findings-designs
runs: 100
budget: {evaluations: 15_000}
# The gear train is left out: its costs span powers of ten, and would decide the mean alone.
instances: [pressure-vessel, spring, welded-beam, speed-reducer, three-bar-truss, cantilever]
controls: true
variants:
  - algorithm: [hho, sca, abc, tlbo]
    opposition: [opposite, quasi-reflected, centroid]
