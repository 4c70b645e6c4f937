# The paper's claims on objectives that all decide, with time first and after three hazards.
# It takes at most 32 minutes on two cores.
data: ../data  # filled by `./lexmapf fetch`
maps: [empty-32-32, maze-32-32-4, random-32-32-20, room-32-32-4]
scenarios: 4-5
agents: [5, 10, 20]
objectives: [4, 10]
costs: [time=unit, "sparse:1", "terrain:1", "sparse:2", "terrain:2", "sparse:3", "terrain:3",
        "sparse:4", "terrain:4", "sparse:5"]
orders:
  - [1]
  - [2, 3, 4, 1]
algorithms: [lcbs, lcbs-plus, bb-mo-cbs-pex, {name: bb-mo-cbs-k, k: 5}]
time-limit: 10s
skip-after: timeout
