# yaml-language-server: $schema=../grid.schema.json
# Does opposition help other algorithms, and how does BBO stand against them? See docs/findings.md.
name: findings-algorithms
runs: 60
budget: {evaluations: 25000}
instances: [berlin52, st70, kroC100, ch130, kroA200, lin318]
controls: true
variants:
  - algorithm: [bbo, ea, ga, inver-over]
    opposition: cw
  - algorithm: [sa, random-search]
