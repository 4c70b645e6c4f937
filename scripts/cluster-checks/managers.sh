# shellcheck shell=bash disable=SC2154
# Standalone Spark and Slurm on the test hosts. Each has start_NAME, and sweep_on_NAME OPTION...,
# which starts a sweep into `results` that logs to sweep.log. Either leaves the processes of Spark on
# a node with the variables in NODE.env.

# start_munge, then slurm_conf ADDRESS LINE...: what one node and several have in common.
start_munge() {
  chmod 755 "$work"
  mkdir state
  (umask 077 && head -c 64 /dev/urandom >munge.key)
  background munge.log munged --foreground --key-file="$PWD/munge.key" --socket="$PWD/munge.socket" \
    --pid-file="$PWD/munge.pid" --seed-file="$PWD/munge.seed"
  await "munge is up" test -S munge.socket
}

slurm_conf() {
  export SLURM_CONF=$PWD/slurm.conf
  cat >slurm.conf <<CONF
ClusterName=lexmapf
SlurmctldHost=$(hostname)($1)
AuthInfo=socket=$PWD/munge.socket,cred_expire=10
SlurmUser=root
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool-%n
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd-%n.pid
MailProg=/bin/true
MpiDefault=none
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=sched_interval=5
SlurmdParameters=config_overrides
$(printf '%s\n' "${@:2}")
PartitionName=all Nodes=ALL Default=YES
CONF
}

nodes_are_idle() { [ "$(sinfo --noheader --format=%T)" = idle ]; }

# The first node, which runs the master and the driver, has no address but its name.
start_slurm() {
  local node size='Sockets=1 CoresPerSocket=1 ThreadsPerCore=2 RealMemory=5000'
  start_munge
  cat >prolog <<PROLOG
#!/bin/sh
sed 's/^/export /' "$PWD/\$SLURMD_NODENAME.env"
[ ! -e "$PWD/\$SLURMD_NODENAME.nft" ] || $(command -v nft) -f "$PWD/\$SLURMD_NODENAME.nft"
PROLOG
  chmod +x prolog
  slurm_conf "$head_address" "TaskProlog=$PWD/prolog" "NodeName=node1 $size" \
    "NodeName=node[2-3] NodeAddr=192.0.2.[2-3] $size"
  background slurmctld.log slurmctld -D
  for node in "${nodes[@]}"; do background_on "$node" "slurmd-$node.log" slurmd -D; done
  await "the nodes are idle" nodes_are_idle
}

sweep_on_slurm() {
  background sweep.log sbatch --wait --nodes=3 --exclusive --mem=0 --hint=nomultithread --time=30 \
    --output=sweep.log "$home/scripts/slurm" sweep.yaml --out results "${spark_flags[@]}" "$@"
}

start_standalone() {
  local node variables
  mkdir -p spark/conf
  ln -s "$spark_home/jars" spark/jars
  secret=$(od -A n -N 32 -t x1 /dev/urandom | tr -d ' \n')
  local daemon=("SPARK_HOME=$PWD/spark" SPARK_SCALA_VERSION=2.13 "_SPARK_AUTH_SECRET=$secret"
    "$java" -Xmx256m "$collector" -XX:TieredStopAtLevel=1 "${spark_options[@]}"
    -Dspark.authenticate=true -Dspark.decommission.enabled=true -Dspark.master.rest.enabled=false
    -cp "$spark_home/jars/*")
  master=spark://$head_address:7077
  background master.log env "${daemon[@]}" org.apache.spark.deploy.master.Master \
    --host "$head_address" --port 7077 --webui-port 0
  await "the master is up" grep -q 'I have been elected' master.log
  for node in "${nodes[@]}"; do
    mapfile -t variables <"$node.env"
    background_on "$node" "worker-$node.log" env "${variables[@]}" "${daemon[@]}" \
      org.apache.spark.deploy.worker.Worker --host "$(address_of "$node")" --webui-port 0 \
      --cores 1 --work-dir "$PWD/spark/$node" "$master"
  done
  for node in "${nodes[@]}"; do
    await "$node has registered" grep -q 'Successfully registered' "worker-$node.log"
  done
}

sweep_on_standalone() {
  background sweep.log env "_SPARK_AUTH_SECRET=$secret" "$home/lexmapf" sweep sweep.yaml \
    --out results --master "$master" --properties-file "$home/conf/standalone.conf" \
    --conf "spark.driver.host=${driver_address:-$head_address}" "${spark_flags[@]}" "$@"
}
