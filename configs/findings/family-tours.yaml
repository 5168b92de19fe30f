# Each opposition against its twin and its matched control, on tours.
# None of these instances played a part in the design of an opposition.
name: findings-family-tours
runs: 40
budget: {evaluations: 25_000}
controls: true
instances: [eil76, rd100, pr144, u159, d198, gil262]
variants:
  - opposition: [cw, greedy, reverse, by-value, toward-best]
  - label: tuned # on berlin52, kroA100 and ch150
    opposition: toward-best
    steps: 3
    opposed: worst-0.8
    jumping-rate: 1
