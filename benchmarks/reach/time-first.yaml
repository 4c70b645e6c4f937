# Reach at ten objectives, of which the first is time.
data: ../../data
maps: [empty-32-32, empty-48-48, maze-32-32-2, maze-32-32-4, random-32-32-20, random-64-64-10,
       random-64-64-20, room-32-32-4, room-64-64-8, warehouse-10-20-10-2-1]
scenarios: 4-6
agents: 5-200 step 5
objectives: 10
costs:
  - unit
  - costs/{map}/random-1.cost
  - costs/{map}/random-2.cost
  - costs/{map}/random-3.cost
  - costs/{map}/random-4.cost
  - costs/{map}/random-5.cost
  - costs/{map}/random-6.cost
  - costs/{map}/random-7.cost
  - costs/{map}/random-8.cost
  - costs/{map}/random-9.cost
algorithms:
  - lcbs
  - lcbs-plus
time-limit: 10s
skip-after: [timeout, partial, out_of_memory]
