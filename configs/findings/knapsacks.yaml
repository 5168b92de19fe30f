# yaml-language-server: $schema=../grid.schema.json
# Does opposition help the algorithms of recent papers on knapsacks? See docs/findings.md.
name: findings-knapsacks
runs: 40
budget: {evaluations: 5_000}
instances: [knapPI_1_500_1000_50, knapPI_2_500_1000_50, knapPI_3_500_1000_50, knapPI_1_200_1000_25, knapPI_2_200_1000_25, knapPI_3_200_1000_25]
controls: true
variants:
  - algorithm: [hho, sca, abc, tlbo]
    opposition: [opposite, quasi-reflected, centroid]
