# Our solvers where proofs are out of reach. `run` chooses a few of these counts for each map.
data: ../../data
maps: [random-32-32-20, room-32-32-4, maze-32-32-2, room-64-64-8, empty-32-32, empty-48-48,
       random-64-64-10, warehouse-10-20-10-2-1, den520d, Paris_1_256, warehouse-20-40-10-2-2]
scenarios: 4
agents: [60, 100, 150, 200, 250, 300, 341, 400, 500, 512, 600, 800, 900, 1000]
too-many-agents: skip
objectives: 10
algorithms: [lex-lns, lcbs-plus]
time-limit: 10s
memory-limit: 2g
