# Each opposition against its twin and its matched control, on quadratic assignments.
# None of these instances played a part in the design of an opposition.
# Fetch them first: obbo instances fetch nug20 tai20a bur26a kra30a ste36a
name: findings-family-qap
runs: 40
budget: {evaluations: 25_000}
controls: true
instances: [nug20, tai20a, bur26a, kra30a, ste36a]
variants:
  - opposition: [cw, greedy, reverse, by-value, toward-best]
    migration: swap
  - label: tuned # on berlin52, kroA100 and ch150
    opposition: toward-best
    steps: 3
    opposed: worst-0.8
    jumping-rate: 1
    migration: swap
