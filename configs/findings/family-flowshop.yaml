# Each opposition against its twin and its matched control, on flow shops.
# None of these instances played a part in the design of an opposition.
name: findings-family-flowshop
runs: 40
budget: {evaluations: 25_000}
controls: true
instances: [ta011, ta021, ta041, ta051, ta071]
variants:
  - opposition: [cw, greedy, reverse, by-value, toward-best]
    migration: insertion
  - label: tuned # on berlin52, kroA100 and ch150
    opposition: toward-best
    steps: 3
    opposed: worst-0.8
    jumping-rate: 1
    migration: insertion
