# yaml-language-server: $schema=../grid.schema.json
# The winners of the files in configs/tuning, on their test instances with new seeds. See docs/findings.md.
name: findings-tuned-bbob
seed: 1
runs: 60
budget: {evaluations: 10_000}
instances: [bbob-d10]
variants:
  - {label: de, algorithm: de, population: 11, differential-weight: 0.804, crossover-rate: 0.838}
  - {label: de+opposite, algorithm: de, population: 14, differential-weight: 0.7448, crossover-rate: 0.86,
     opposition: opposite, bounds: domain-then-population, jumping-rate: 0.0445}
  - {label: de+centroid, algorithm: de, population: 11, differential-weight: 0.7758, crossover-rate: 0.788,
     opposition: centroid, jumping-rate: 0.01443}
