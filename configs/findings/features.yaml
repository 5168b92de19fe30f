# yaml-language-server: $schema=../grid.schema.json
# Does opposition help in feature selection? See docs/findings.md, which says where the two tables come from.
name: findings-features
runs: 30
budget: {evaluations: 1_000}
instances:
  - {name: wine, format: features, holdout: 0.3}
  - {name: wdbc, format: features, holdout: 0.3}
controls: true
variants:
  - algorithm: [hho, sca, abc, tlbo]
    opposition: [opposite, quasi-reflected, centroid]
