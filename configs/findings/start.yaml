# yaml-language-server: $schema=../grid.schema.json
# Does the paper's gain come from the first population or from the jumps? See docs/findings.md.
# The budget is the paper's, and the report also compares each pair of runs at equal evaluations.
name: findings-start
runs: 100
budget: {generations: 500}
instances: [berlin52, st70, kroC100, ch130, kroA200, lin318]
controls: true
variants:
  - {label: cw, opposition: cw}
  - {label: cw-start, opposition: cw, jumping-rate: 0}
  - {label: cw-jumps, opposition: cw, initial-opposition: false}
