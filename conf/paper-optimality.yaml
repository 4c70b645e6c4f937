# The paper's tables of cost vectors, for which it states no time limit of their own.
# The paper does not give its layers. Here the first objective is time, and the rest are seeded.
data: ../data  # filled by `./lexmapf fetch`
maps:
  - empty-32-32
  - empty-48-48
  - maze-32-32-2
  - maze-32-32-4
  - random-32-32-20
  - random-64-64-10
  - random-64-64-20
  - room-32-32-4
  - room-64-64-8
  - warehouse-10-20-10-2-1
scenarios: 1-25
agents: [5, 10]
objectives: [2, 3]
algorithms:
  - lcbs
  - lcbs-plus
  - bb-mo-cbs-eps
  - bb-mo-cbs-pex
  - {name: bb-mo-cbs-k, k: 1}
  - {name: bb-mo-cbs-k, k: 5}
  - {name: bb-mo-cbs-k, k: 10}
time-limit: 5m
