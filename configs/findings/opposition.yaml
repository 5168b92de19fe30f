# yaml-language-server: $schema=../grid.schema.json
# Does opposition help BBO at equal evaluations, and does its order or degree matter? See docs/findings.md.
name: findings-opposition
runs: 60
budget: {evaluations: 25000}
instances: [berlin52, st70, kroC100, lin105, bier127, ch130, kroA150, kroA200]
controls: true
variants:
  - opposition: [cw, ccw, cw-ccw, ccw-cw, random-turn, greedy, exact, random]
  - {opposition: cw, degree: [0.05, 0.25, 0.5, quasi-reflected, quasi-opposite]}
  - {opposition: cw, reflection-point: [0.1, 0.25]}
