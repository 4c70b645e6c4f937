# shellcheck shell=bash disable=SC2034,SC2154
# Where Java and the jars are, and how to bring the jars up to date. Set $home, then source this.

fail() {
  echo "lexmapf: $*" >&2
  exit 1
}

in_checkout() { [ -f "$home/pom.xml" ]; }

if in_checkout; then
  solver_jar=$home/solver/target/lexmapf-solver.jar
  jobs_jar=$home/jobs/target/lexmapf-jobs.jar
  spark_home=$home/jobs/target/spark
else
  solver_jar=$home/lib/lexmapf-solver.jar
  jobs_jar=$home/lib/lexmapf-jobs.jar
  spark_home=$home/lib/spark
fi

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "cannot find $java. Install Java 17 or later, or set JAVA_HOME."
read -r -a java_options <<<"${LEXMAPF_JAVA_OPTS:-}"

# A JVM refuses to start with two collectors, so the user's choice stands.
collector=-XX:+UseSerialGC
if [[ "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${LEXMAPF_JAVA_OPTS:-}" =~ \
  -XX:\+Use(Parallel|G1|Z|Shenandoah|Epsilon)GC ]]; then
  collector=-XX:-UseSerialGC
fi

# Spark reaches into these parts of the JDK.
spark_options=(--enable-native-access=ALL-UNNAMED)
for package in java.io java.lang java.lang.invoke java.lang.reflect java.net java.nio java.util \
  java.util.concurrent java.util.concurrent.atomic jdk.internal.ref sun.nio.ch; do
  spark_options+=("--add-opens=java.base/$package=ALL-UNNAMED")
done

# Under the C locale, Java on Linux cannot open a path with accents.
if [[ $OSTYPE == linux* ]]; then
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
fi

# stale FILE PATH...: whether FILE is missing, or older than anything at or below a PATH.
stale() {
  local file=$1
  shift
  [ ! -e "$file" ] || [ -n "$(cd "$home" && find "$@" -newer "$file" -print 2>/dev/null | head -n 1)" ]
}

# build JAR MODULE SOURCE...: builds MODULE, without checks and tests, if JAR is stale.
build() {
  local jar=$1 module=$2
  shift 2
  in_checkout && stale "$jar" pom.xml "$@" || return 0
  command -v mvn >/dev/null || fail "cannot find mvn. Install Maven to build lexmapf."
  mkdir -p "$home/target"
  (
    cd "$home" || exit
    if command -v flock >/dev/null; then flock 9; fi
    stale "$jar" pom.xml "$@" || exit 0
    echo "Building lexmapf ($module). The first build downloads its libraries." >&2
    # A running sweep keeps a jar that is removed, but not one that is overwritten.
    rm -f "$jar" "$solver_jar"
    if [ "$module" = jobs ] && stale "$spark_home/jars" pom.xml ./*/pom.xml; then
      rm -rf "$spark_home"
    fi
    mvn -B -q -Dquick -Dmaven.test.skip -pl "$module" -am package >target/build.log 2>&1 </dev/null || {
      rm -f "$jar"
      tail -n 40 target/build.log >&2
      fail "the build failed. All its output is in $home/target/build.log."
    }
  ) 9>"$home/target/build.lock"
}

build_solver() { build "$solver_jar" solver solver/{pom.xml,src/main}; }

build_all() { build "$jobs_jar" jobs {solver,harness,jobs}/{pom.xml,src/main} conf/log4j2.properties; }
