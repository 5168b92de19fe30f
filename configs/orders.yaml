# yaml-language-server: $schema=grid.schema.json
# Does the order of opposition matter? The four orders of the paper's Table III, on its 13 instances of up to 1,084 cities.
runs: auto
budget: {generations: 500}
instances: [berlin52, st70, kroC100, lin105, bier127, ch130, kroA150, kroA200, lin318, att532, rat575, p654, vm1084]
controls: true
variants:
  - algorithm: bbo
    opposition: [cw, ccw, cw-ccw, ccw-cw]
