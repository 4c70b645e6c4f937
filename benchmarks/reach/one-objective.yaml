# Reach with time alone. It needs CBSH2-RTC's executable, cbs, on the PATH.
data: ../../data
maps: [empty-32-32, empty-48-48, maze-32-32-2, maze-32-32-4, random-32-32-20, random-64-64-10,
       random-64-64-20, room-32-32-4, room-64-64-8, warehouse-10-20-10-2-1]
scenarios: 4-6
agents: 5-200 step 5
objectives: 1
costs:
  - unit
algorithms:
  - lcbs-plus
  - name: cbsh2-rtc
    command: [cbs, -m, "{map}", -a, "{scen}", -k, "{agents}", -t, "{time-limit}", "--outputPaths={output}"]
    format: cbsh2-rtc
    exact: true
time-limit: 10s
skip-after: [timeout, partial, out_of_memory]
