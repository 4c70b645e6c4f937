# With three agents, stand-in runs only on easy.scen, where it succeeds: 100% of the survivors.
maps: [lanes]
scenarios: {both: [easy.scen, hard.scen]}
agents: [1, 2, 3]
objectives: [1, 2]
algorithms:
  - lcbs-plus
  - name: stand-in
    command: [./stand-in, "{scen}", "{agents}", "{time-limit}"]
    anytime: true
skip-after: [timeout, partial]
time-limit: 100s
