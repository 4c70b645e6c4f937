# Our solvers beside four public ones, on MovingAI maps. Run `./lexmapf fetch` first, build the
# four, and put each path here: see docs/external-solvers.md. They see only the first objective.
data: ../data
maps: [random-32-32-20, room-32-32-4, maze-32-32-2, warehouse-10-20-10-2-1]
scenarios: 1-5
agents: [10, 25, 50, 100, 200, 300]
objectives: [1]
algorithms:
  - lcbs-plus
  - lex-lns
  - lcbs
  - {preset: lacam3, path: ../../peers/lacam3/build/main}
  - {preset: mapf-lns2, path: ../../peers/MAPF-LNS2/build/lns}
  - {preset: eecbs, path: ../../peers/EECBS/build/eecbs}
  - {preset: cbsh2-rtc, path: ../../peers/CBSH2-RTC/build/cbs, exact: true}
time-limit: 10s
skip-after: timeout
