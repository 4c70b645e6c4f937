# shellcheck shell=bash disable=SC2154
# Three test hosts on one bridge, with `head` as a fourth. Each has its own network, name and
# /etc/hosts. All lie inside the script's own network namespace, which has no route out, and their
# addresses are those that are reserved for documentation.

nodes=(node1 node2 node3)
head_address=192.0.2.100
declare -A holders

address_of() { echo "192.0.2.${1#node}"; }

# on NODE COMMAND...
on() { nsenter --target "${holders[$1]}" --net --uts --mount --wd="$PWD" "${@:2}"; }

# background_on NODE LOG COMMAND...
background_on() {
  background "$2" nsenter --target "${holders[$1]}" --net --uts --mount --wd="$PWD" "${@:3}"
}

# As on Debian, a host's own name leads to loopback.
write_hosts_file() {
  local other
  printf '%s\n' '127.0.0.1 localhost' "127.0.1.1 $1" "$head_address head"
  for other in "${nodes[@]}"; do
    [ "$other" = "$1" ] || echo "$(address_of "$other") $other"
  done
}

has_own_name() { [ "$(on "$1" hostname)" = "$1" ]; }

start_hosts() {
  local node
  ip link add bridge type bridge
  ip address add "$head_address/24" dev bridge
  ip link set bridge up
  hostname head
  echo 'hosts: files' >nsswitch.conf
  mount --bind nsswitch.conf /etc/nsswitch.conf
  write_hosts_file localhost >head.hosts
  mount --bind head.hosts /etc/hosts
  for node in "${nodes[@]}"; do
    background "$node.log" unshare --net --uts --mount sh -c "hostname $node && exec sleep infinity"
    holders[$node]=$!
    await "$node is there" has_own_name "$node"
    ip link add "$node" type veth peer name eth0 netns "${holders[$node]}"
    ip link set "$node" master bridge up
    write_hosts_file "$node" >"$node.hosts"
    on "$node" sh -e -c "mount --bind $node.hosts /etc/hosts
      ip link set lo up
      ip address add $(address_of "$node")/24 dev eth0
      ip link set eth0 up"
    [ -z "$(on "$node" ip route show default)" ] || fail "$node has a route out"
  done
}

stop_hosts() {
  ip link delete bridge
  local node
  for node in "${nodes[@]}"; do ip link delete "$node"; done
  umount /etc/hosts /etc/nsswitch.conf
  hostname localhost
}

# Its packets are dropped without a word, as by a dead switch.
cut_off() { ip link set "$1" nomaster; }

reconnect() { ip link set "$1" master bridge; }

# throttle NODE: gives each solver there a twentieth of a core. Its Spark daemons keep their speed,
# or they would take minutes to start. The harness starts every process through setsid.
throttle() {
  if [ -e /sys/fs/cgroup/cpu/cpu.cfs_quota_us ]; then
    cgroup=$(mktemp -d /sys/fs/cgroup/cpu/lexmapf-XXXXXX)
    echo 20000 >"$cgroup/cpu.cfs_period_us"
    echo 1000 >"$cgroup/cpu.cfs_quota_us"
  else
    cgroup=$(mktemp -d /sys/fs/cgroup/lexmapf-XXXXXX)
    echo '1000 20000' >"$cgroup/cpu.max"
  fi
  cp /usr/bin/setsid setsid
  printf '%s\n' '#!/bin/sh' "echo 0 >$cgroup/cgroup.procs" "exec $PWD/setsid \"\$@\"" >throttled
  chmod +x throttled
  on "$1" mount --bind throttled /usr/bin/setsid
}

remove_cgroup() {
  [ -n "${cgroup:-}" ] || return 0
  for _ in $(seq 50); do
    rmdir "$cgroup" 2>/dev/null && break
    xargs -r kill -KILL <"$cgroup/cgroup.procs" 2>/dev/null || true
    sleep 0.2
  done
  cgroup=''
}
