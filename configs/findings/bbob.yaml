# yaml-language-server: $schema=../grid.schema.json
# Which opposition helps which algorithm on BBOB's 24 functions? See docs/findings.md.
name: findings-bbob
runs: 40
budget: {evaluations: 10_000}
instances: [bbob-d10]
controls: true
variants:
  - algorithm: [de, pso, gwo, woa, l-shade, cma-es]
    opposition: [opposite, quasi-opposite, quasi-reflected, generalized, centroid, current-optimum, dynamic, lens, weighted-reflection]
  - algorithm: [de, pso, gwo, woa, l-shade, cma-es]
    opposition: opposite
    bounds: domain-then-population
