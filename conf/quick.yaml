# A small sweep on a generated map. It needs no download, and about a minute on two cores.
# The Pareto baseline fades with objectives, lcbs with agents, and the last two go on.
maps: [gen-random-32-32-20]
scenarios: 1-2
agents: [4, 12, 30, 60, 120]
objectives: [2, 5, 10]
algorithms: [bb-mo-cbs, lcbs, lcbs-plus, lex-lns]
time-limit: 1s
