name: "looks"
seed: 2011
runs: "auto"
max-runs: 10
budget:
  generations: 3
instances:
  - name: "burma14"
variants:
  - label: "none"
    algorithm: "bbo"
    opposition: "none"
    local-search: "none"
    population: 6
    survivors: "fittest"
  - label: "cw"
    algorithm: "bbo"
    opposition: "cw"
    degree: 1
    initial-opposition: true
    jumping-rate: 0.3
    local-search: "none"
    population: 6
    reflection-point: 0.5
    survivors: "fittest"
baseline: "none"
judge: "curve"
