# Part of paper-reduced.yaml with another order: hazard zones, then time, then seeded layers.
# It takes about 11 minutes on two cores.
data: ../data  # filled by `./lexmapf fetch`
maps: [empty-32-32, random-32-32-20, room-32-32-4]
scenarios: 4-5
agents: [5, 10, 20]
objectives: [2, 3, 4, 6, 10]
costs: ["safety=zones:1", time=unit]
algorithms: [lcbs, lcbs-plus, lex-lns, bb-mo-cbs-pex]
time-limit: 10s
skip-after: timeout
