# yaml-language-server: $schema=../grid.schema.json
# Does open-path opposition help BBO to colour graphs? See docs/findings.md.
name: findings-coloring
runs: 100
budget: {evaluations: 25000}
instances: [queen6_6, queen7_7, queen8_8, queen9_9, queen11_11]
controls: true
variants:
  - opposition: [greedy, exact]
