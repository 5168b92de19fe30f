# Each opposition against its twin and its matched control, on colourings.
# None of these instances played a part in the design of an opposition.
name: findings-family-coloring
runs: 40
budget: {evaluations: 25_000}
controls: true
instances: [queen6_6, queen7_7, queen8_8, queen9_9, queen10_10]
variants:
  - opposition: [cw, greedy, reverse, by-value, toward-best]
  - label: tuned # on berlin52, kroA100 and ch150
    opposition: toward-best
    steps: 3
    opposed: worst-0.8
    jumping-rate: 1
