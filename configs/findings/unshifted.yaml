# yaml-language-server: $schema=../grid.schema.json
# The same as vectors.yaml, with each optimum at its usual place, at or near the centre. See docs/findings.md.
name: findings-unshifted
runs: 30
budget: {evaluations: 25000}
instances:
  - {name: sphere-20, shift: false}
  - {name: rastrigin-20, shift: false}
  - {name: rosenbrock-20, shift: false}
  - {name: ackley-20, shift: false}
  - {name: griewank-20, shift: false}
controls: true
variants:
  - algorithm: [bbo, de]
    opposition: [opposite, quasi-opposite, quasi-reflected]
    bounds: [domain, population]
