# The paper's three experiments, cut to about 90 minutes on two cores.
# Every cell here is made as in the full sweeps: time first, then seeded layers.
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
scenarios: 4-5  # Our solvers were tuned on 1 to 3.
agents: [5, 10, 20, 35]
objectives: [2, 3, 4, 6, 10]
algorithms:
  - lcbs
  - lcbs-plus
  - lex-lns
  - bb-mo-cbs-eps
  - bb-mo-cbs-pex
  - {name: bb-mo-cbs-k, k: 1}
  - {name: bb-mo-cbs-k, k: 5}
  - {name: bb-mo-cbs-k, k: 10}
time-limit: 10s
skip-after: timeout
