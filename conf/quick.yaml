# A small sweep on generated maps. It needs no download, and about a minute on two cores.
maps: [gen-room-24-24-4, gen-random-24-24-20]
scenarios: 1-2
agents: [4, 12, 20]
objectives: [2, 5, 10]
algorithms: [lcbs, lcbs-plus]
time-limit: 2s
