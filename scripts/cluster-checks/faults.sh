# shellcheck shell=bash disable=SC2154,SC2034
# Sweeps on three hosts, of which node3 has a fault. Each must end with the grid of an undisturbed
# run, or with the right warning. $manager is standalone or slurm.

spark_flags=(--conf 'spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC')

show_table() { PYTHONPATH=$downloads/python "$checks/show-table.py" "$@"; }

grid_of() {
  show_table "$1/grid" agents cells known successes completions success_least success_most
  show_table "$1/verdicts" cell_id status
}

# 240 cells. While the file `linger` is there, they last long enough for a fault to meet them.
write_hall_sweep() {
  local x y
  cp "$checks/stand-in" .
  echo 'new 0' >build
  {
    printf 'type octile\nheight 6\nwidth 42\nmap\n'
    for y in {0..5}; do printf '.%.0s' {1..42} && echo; done
  } >hall.map
  for x in {1..40}; do
    echo 'version 1' >"hall-random-$x.scen"
    for y in {0..5}; do echo "0 hall.map 42 6 $x $y $((x + 1)) $y 1"; done >>"hall-random-$x.scen"
  done
  cat >sweep.yaml <<'SWEEP'
data: .
maps: hall
scenarios: 1-40
agents: 1-6
time-limit: 4s
memory-limit: 256m
algorithms: {name: stand-in, command: [./stand-in, "{agents}", "{scen}"], sources: [build]}
SWEEP
}

# embedded NAME BUILD: the results of an undisturbed run in $work/NAME, made once.
embedded() {
  [ ! -d "$work/$1" ] || return 0
  echo "$2 0" >build
  "$home/lexmapf" sweep sweep.yaml --out "$work/$1" --master 'local[2]' >"$1.log" 2>&1
  echo 'new 0' >build
}

start_sweep() {
  : >ran
  : >linger
  "sweep_on_$manager" "$@"
}

cells_on() { grep -c -x "$1" ran || true; }

has_run() { [ "$(cells_on "$1")" -ge "$2" ]; }

await_cells_on() {
  local node
  for node; do await "$node runs cells" has_run "$node" 2; done
}

finish_sweep() {
  rm -f linger
  wait "${started[-1]}" || fail "the sweep ended with $?"
  unset 'started[-1]'
}

expect_undisturbed_grid() {
  grid_of "$work/undisturbed" >undisturbed.txt
  grid_of results >grid.txt
  expect undisturbed.txt ' solved$'
  diff undisturbed.txt grid.txt >grid.diff || fail "the grid is not the undisturbed one: see $PWD/grid.diff"
}

# expect_only_node3 COLUMN VALUE: of the table of hosts.
expect_only_node3() {
  show_table results/hosts host "$1" >hosts.txt
  [ "$(grep -F " $2" hosts.txt | cut -d ' ' -f 1)" = node3 ] || fail "node3 alone should have $1 $2 in $PWD/hosts.txt"
}

fault_broken() {
  : >broken-on-node3
  "start_$manager"
  start_sweep
  await_cells_on "${nodes[@]}"
  finish_sweep
  expect sweep.log 'node3.*(faulty|fails|set aside)'
  expect_only_node3 faulty_for "['stand-in']"
  expect_undisturbed_grid
  if [ "$manager" = slurm ]; then
    for node in "${nodes[@]}"; do expect sweep.log "^$node: 1 of 1 cores run solvers, in 5000 MB"; done
  fi
  said="named the host whose solver crashes, and ended with the undisturbed grid"
}

# Every eighth cell computes, for about a tenth of its limit on a sound host.
fault_slow() {
  local began steps=2000000
  began=$(date +%s%N)
  awk "BEGIN { for (step = 0; step < $steps; step++) sum += step }"
  echo "new $((steps * 400000000 / ($(date +%s%N) - began)))" >build
  throttle node3
  "start_$manager"
  start_sweep
  await_cells_on "${nodes[@]}"
  await "node3 has met cells that compute" has_run node3 12
  finish_sweep
  show_table results/warnings text >warnings.txt
  expect warnings.txt 'node3.*--speed-factor'
  start_sweep --speed-factor 5
  finish_sweep
  expect_only_node3 too_slow True
  expect_undisturbed_grid
  said="warned of the slow host, and with --speed-factor ended with the undisturbed grid"
}

# A new build replaces the results of an old one, although by node3's clock it ran before them.
fault_skewed() {
  printf '%s\n' "LD_PRELOAD=$faketime" FAKETIME=-1h FAKETIME_DONT_FAKE_MONOTONIC=1 \
    FAKETIME_FORCE_MONOTONIC_FIX=0 NO_FAKE_STAT=1 >node3.env
  embedded old-build old
  cp -r "$work/old-build" results
  "start_$manager"
  start_sweep --rerun stale
  await_cells_on "${nodes[@]}"
  finish_sweep
  show_table results/outcomes started_at host >starts.txt
  [ "$(sed -n '1s/.* //p' starts.txt)" = node3 ] || fail "the clock of node3 was not behind"
  expect_undisturbed_grid
  said="ended with the undisturbed grid of a new build, with one clock an hour behind"
}

# For long enough that the driver gives up the executor.
fault_partitioned() {
  local before
  "start_$manager"
  start_sweep --conf spark.network.timeout=20s --conf spark.network.timeoutInterval=2s \
    --conf spark.executor.heartbeatInterval=2s
  await_cells_on "${nodes[@]}"
  cut_off node3
  sleep 27
  before=$(cells_on node3)
  reconnect node3
  await "node3 runs cells again" has_run node3 $((before + 2))
  finish_sweep
  show_table results/tries host cause >tries.txt
  expect tries.txt '^node3 '
  expect_undisturbed_grid
  said="stored the try that a partition cost, used the host again, and ended with the undisturbed grid"
}

fault_decommissioned() {
  local before worker
  "start_$manager"
  start_sweep
  await_cells_on "${nodes[@]}"
  worker=$(pgrep --ns "${holders[node3]}" --nslist uts -f 'java .*deploy\.worker\.Worker')
  kill -s PWR "$worker"
  sleep 2
  before=$(cells_on node3)
  await "the others go on" has_run node1 $(($(cells_on node1) + 4))
  finish_sweep
  [ "$(cells_on node3)" = "$before" ] || fail "node3 started $(($(cells_on node3) - before)) more cells"
  if grep 'measured nothing' sweep.log; then fail "the running cell of node3 was lost"; fi
  expect_undisturbed_grid
  said="gave a decommissioned host no new cell, and ended with the undisturbed grid"
}

# On standalone Spark the driver has a second address, to which node3 has no route. On Slurm a
# firewall keeps node3 from the master.
fault_idle() {
  local node warning='node3 runs no solvers.*firewall' driver_address=198.51.100.100
  if [ "$manager" = standalone ]; then
    warning="host $(address_of node3) was offered.*$driver_address.*spark.driver.host"
    ip address add "$driver_address/32" dev bridge
    for node in node1 node2; do on "$node" ip route add "$driver_address" dev eth0; done
  fi
  echo "table ip site { chain out { type filter hook output priority 0;
    ip daddr $(address_of node1) tcp flags syn reject with tcp reset; }; }" >node3.nft
  "start_$manager"
  start_sweep
  await_cells_on node1 node2
  await "node3 is named" grep -q -E "$warning" sweep.log
  finish_sweep
  if grep -E 'node3: .* run solvers' sweep.log; then fail "the log says that node3 worked"; fi
  expect_undisturbed_grid
  said="named the host that ran nothing with its cause, and ended with the undisturbed grid"
}

# check_fault MANAGER FAULT
check_fault() {
  local manager=$1 said node began=$SECONDS
  write_hall_sweep
  embedded undisturbed new
  for node in "${nodes[@]}"; do : >"$node.env"; done
  unset SPARK_LOCAL_IP
  start_hosts
  "fault_$2"
  stop_hosts
  export SPARK_LOCAL_IP=127.0.0.1
  echo "$manager on three hosts: $said ($((SECONDS - began)) s)"
}
