# yaml-language-server: $schema=../grid.schema.json
# The winners of the files in configs/tuning, on their test instances with new seeds. See docs/findings.md.
name: findings-tuned-tours
seed: 1
runs: 60
budget: {evaluations: 25_000}
instances: [berlin52, kroA150, lin105, bier127, kroA200]
variants:
  - {label: bbo, population: 15, survivors: better}
  - {label: bbo+cw, population: 17, survivors: better, opposition: cw, degree: 0.848, jumping-rate: 0.01311}
  - {label: bbo+toward-best, population: 15, survivors: better, opposition: toward-best, steps: 16, opposed: worst-0.5, jumping-rate: 0.0261}
  - {label: ea, algorithm: ea, population: 1}
  - {label: ea+cw, algorithm: ea, population: 1, opposition: cw, degree: 0.02537, jumping-rate: 0.0304}
  - {label: ea+toward-best, algorithm: ea, population: 4, opposition: toward-best, steps: 3, opposed: worst-0.5, jumping-rate: 0.481}
