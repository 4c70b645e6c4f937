# Reach at ten objectives uniform in 1..5, beside the solver jar of commit 3ddd19b.
data: ../../data
maps: [empty-32-32, empty-48-48, maze-32-32-2, maze-32-32-4, random-32-32-20, random-64-64-10,
       random-64-64-20, room-32-32-4, room-64-64-8, warehouse-10-20-10-2-1]
scenarios: 4-6
agents: 5-300 step 5
too-many-agents: skip
objectives: 10
costs: ["random:1"]
algorithms:
  - lcbs-plus
  - name: release
    command: [java, -XX:+UseSerialGC, "-Xmx{memory-mb}m", -jar, "{dir}/../../data/release.jar",
              "{problem}",
              --time-limit, "{time-limit}", --json]
    exact: true
time-limit: 10s
skip-after: [timeout, partial, out_of_memory]
