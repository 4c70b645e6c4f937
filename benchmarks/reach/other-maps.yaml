# As time-first.yaml, on the other 23 MovingAI maps, in larger steps.
data: ../../data
maps: [Berlin_1_256, Boston_0_256, Paris_1_256, brc202d, den312d, den520d, empty-16-16, empty-8-8,
       ht_chantry, ht_mansion_n, lak303d, lt_gallowstemplar_n, maze-128-128-1, maze-128-128-10,
       maze-128-128-2, orz900d, ost003d, random-32-32-10, room-64-64-16, w_woundedcoast,
       warehouse-10-20-10-2-2, warehouse-20-40-10-2-1, warehouse-20-40-10-2-2]
scenarios: 4
agents: [5, 10, 15, 20, 30, 40, 60, 80, 120, 160, 240, 320, 480, 640, 1000]
too-many-agents: skip
objectives: 10
algorithms:
  - lcbs-plus
  - {preset: cbsh2-rtc, path: cbs}
time-limit: 10s
skip-after: [timeout, partial, out_of_memory]
