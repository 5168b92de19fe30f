name: "python"
seed: 2011
runs: 1
budget:
  evaluations: 100
instances:
  - name: "sphere-2"
variants:
  - label: "de+mine.py:mirror"
    algorithm: "de"
    opposition: "mine.py:mirror"
    crossover-rate: 0.9
    differential-weight: 0.5
    elites: 0
    initial-opposition: true
    jumping-rate: 0.3
    population: 8
    survivors: "better"
    opposition-directory: "programs/p13042cdb66331ab5"
    opposition-files:
      - "mine.py"
baseline: "de+mine.py:mirror"
