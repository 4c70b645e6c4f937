# The instances of ours.yaml with time alone, for four public solvers on the PATH.
data: ../../data
maps: [random-32-32-20, room-32-32-4, maze-32-32-2, room-64-64-8, empty-32-32, empty-48-48,
       random-64-64-10, warehouse-10-20-10-2-1, den520d, Paris_1_256, warehouse-20-40-10-2-2]
scenarios: 4
agents: [60, 100, 150, 200, 250, 300, 341, 400, 500, 512, 600, 800, 900, 1000]
too-many-agents: skip
objectives: 1
algorithms:
  - {preset: mapf-lns2, path: lns, args: [-t, "10"]}
  - preset: mapf-lns2
    name: address
    path: address
    args: [-t, "10", --destroyStrategy=RandomWalk, --algorithm=bernoulie, --k=64]
  - {preset: lacam3, path: lacam3, args: [-t, "10"]}
  # It exits with 1 if it finds no plan, and logs more of its guidance than the harness reads.
  - name: lg-lacam
    format: mapf-visualizer
    anytime: true
    command: [sh, -c,
              'out=$1; shift; "$0" -o "$out.log" "$@"; code=$?;
               [ $code = 0 ] && sed "/^local_guidance=/q" "$out.log" >"$out"; [ $code -le 1 ]',
              lg-lacam, "{output}", -m, "{map}", -i, "{scen}", -N, "{agents}", -t, "10",
              --lg, --lg_window, "20", --gg, --lns, --plns_num_refiners, "1"]
# They are told 10 s, but their clocks miss their set-up, so they may answer much later.
time-limit: 60s
memory-limit: 8g
