# yaml-language-server: $schema=../grid.schema.json
# Does opposition help on test functions whose optimum is shifted off the centre? See docs/findings.md.
name: findings-vectors
runs: 30
budget: {evaluations: 25000}
instances: [sphere-20, rastrigin-20, rosenbrock-20, ackley-20, griewank-20]
controls: true
variants:
  - algorithm: [bbo, de]
    opposition: [opposite, quasi-opposite, quasi-reflected]
    bounds: [domain, population]
