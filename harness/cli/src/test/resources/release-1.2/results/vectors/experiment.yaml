name: "vectors"
seed: 2011
runs: 1
budget:
  evaluations: 240
instances:
  - name: "rastrigin-3"
  - name: "spring"
  - name: "trap-10"
  - name: "quartic-2"
variants:
  - label: "hho:population=12"
    algorithm: "hho"
    opposition: "none"
    population: 12
  - label: "hho+centroid:population=12"
    algorithm: "hho"
    opposition: "centroid"
    bounds: "population"
    initial-opposition: true
    jumping-rate: 0.3
    population: 12
  - label: "hho+centroid:population=12:matched"
    algorithm: "hho"
    opposition: "centroid"
    bounds: "population"
    control: "matched"
    initial-opposition: true
    jumping-rate: 0.3
    population: 12
  - label: "sca:population=12"
    algorithm: "sca"
    opposition: "none"
    population: 12
  - label: "abc:population=12"
    algorithm: "abc"
    opposition: "none"
    limit: "auto"
    population: 12
  - label: "tlbo:population=12"
    algorithm: "tlbo"
    opposition: "none"
    population: 12
  - label: "cma-es"
    algorithm: "cma-es"
    opposition: "none"
    factor: "cholesky"
    population: "auto"
baseline: "hho:population=12"
