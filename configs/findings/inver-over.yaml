# yaml-language-server: $schema=../grid.schema.json
# Does inver-over reach the optima that its authors report? See docs/algorithms.md.
name: findings-inver-over
runs: 5
budget: {evaluations: 2000000}
instances: [kroA100, lin105]
variants:
  - {algorithm: inver-over, population: 100}
