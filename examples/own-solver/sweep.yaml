# The sweep of docs/walkthrough.md: a solver in Python beside two built-in ones.
maps: [gen-random-16-16-20, gen-room-16-16-4]
scenarios: 1-3
agents: [4, 12, 24]
objectives: [3]
algorithms:
  - name: prioritised
    command: [python3, "{dir}/prioritised.py", "{map}", "{scen}", "{costs}"]
    complete: false
  - lcbs
  - lcbs-plus
time-limit: 2s
