# shellcheck shell=sh disable=SC2154
# Starts the JVM. A launcher sources this with its arguments, after setting:
#   jar       kpar-check's own jar, as an absolute path
#   libraries the folder of the jars that it needs
#   examples  the folder of the archives to train the class-data archive on
# Each process started here costs a percent or two of a small check, so built-ins do the work.

find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/java}
  [ -x "$java" ] && return
  java=$(command -v java) && return
  echo "kpar-check: needs Java 17 or later; put java on PATH or set JAVA_HOME" >&2
  exit 2
}

user_set() {
  for word; do
    case "${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-} ${KPAR_CHECK_JAVA_OPTS-}" in
      *"$word"*) return 0 ;;
    esac
  done
  return 1
}

# Whether there are many archives, one over 2 MiB, or one of unknown size.
is_large() {
  [ $# -gt 200 ] && return
  for argument; do
    shift
    case $argument in
      -) return 0 ;;
      /*) ;;
      *) argument=./$argument ;;
    esac
    [ -f "$argument" ] && set -- "$@" "$argument"
  done
  [ $# -gt 0 ] && [ -n "$(find -L "$@" -size +4096 2>/dev/null)" ]
}

same_time() {
  # shellcheck disable=SC3013 # Every sh in use has -nt and -ot.
  [ -f "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# Works in a folder of its own and renames the result, so that runs may do it at the same time.
# The times are recorded even if it fails, so that it is not tried again on every run.
make_cache() (
  umask 077
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  mkdir -p "$cache/draft.$$" && cd "$cache/draft.$$" || exit
  trap 'rm -rf "$cache/draft.$$"' EXIT
  trap 'exit 1' HUP INT TERM
  touch -r "$jar" jar.time && touch -r "$java" java.time || exit
  rm -f ../classes.aot ../classes.jsa
  set -- -cp "$classpath" org.kparcheck.cli.CdsTraining "$jar" "$examples"/*.kpar
  if "$java" -XX:+UseSerialGC -XX:AOTCacheOutput=classes.aot "$@" && [ -s classes.aot ]; then
    mv classes.aot ..
  else
    "$java" -XX:+UseSerialGC -XX:DumpLoadedClassList=classes.txt "$@" &&
      "$java" -Xshare:dump -XX:SharedClassListFile=classes.txt \
        -XX:SharedArchiveFile=classes.jsa -cp "$classpath" &&
      mv classes.jsa ..
  fi
  mv jar.time java.time ..
)

find_cache() {
  share=
  cache=${KPAR_CHECK_CACHE:-${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}/kpar-check}
  case $cache$jar in /kpar-check/* | [!/]* | *:*) return ;; esac
  user_set Share AOT && return
  cache=$cache$jar$java
  if ! same_time "$jar" "$cache/jar.time" || ! same_time "$java" "$cache/java.time"; then
    make_cache >/dev/null 2>&1 </dev/null
  fi
  if [ -f "$cache/classes.aot" ]; then
    share=-XX:AOTCache=$cache/classes.aot
  elif [ -f "$cache/classes.jsa" ]; then
    share=-XX:SharedArchiveFile=$cache/classes.jsa
  fi
}

find_java
case $java in /*) ;; *) java=$PWD/$java ;; esac

classpath=$jar
for library in "$libraries"/*.jar; do
  classpath=$classpath:$library
done
if [ -n "${MSYSTEM-}" ]; then
  classpath=$(cygpath -wp "$classpath")
  KPAR_CHECK_CACHE=off
fi

# In the C locale Java 17 cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

flags="-XX:+IgnoreUnrecognizedVMOptions -XX:-UsePerfData"
compiler=-XX:TieredStopAtLevel=1
collector=-XX:+UseSerialGC
if is_large "$@"; then
  # The optimising compiler pays only here, and only if it inlines little: left to itself it spends
  # longer on the recursive parser and resolver than the whole check of 35 MB of models takes.
  compiler="-XX:MaxInlineLevel=4 -XX:MaxRecursiveInlineLevel=0 -XX:FreqInlineSize=35"
  compiler="$compiler -XX:InlineSmallCode=500 -XX:-DoEscapeAnalysis -XX:LoopOptsCount=5"
  # What survives one collection is the model, which stays: copy it once, on all cores.
  user_set -Xm RAM HeapSize NewSize NewRatio Tenuring Adaptive HugePages ||
    collector="-XX:+UseParallelGC -XX:MaxTenuringThreshold=0 -XX:-UseAdaptiveSizePolicy
      -XX:+UseTransparentHugePages -Xmn100m -Xms600m"
fi
user_set Tiered Inline EscapeAnalysis LoopOpts -Xint -Xcomp || flags="$flags $compiler"
user_set SerialGC G1GC ParallelGC ZGC ShenandoahGC EpsilonGC || flags="$flags $collector"
# The JVM's own warnings, about a stale cache for one, would go to standard output.
user_set -Xlog -verbose || flags="$flags -Xlog:disable"
terminals=
[ -t 1 ] && terminals=out
[ -t 2 ] && terminals=$terminals,err

find_cache
set -f
# shellcheck disable=SC2086 # The flags are meant to be split.
exec "$java" $flags ${share:+"$share"} "-Dkparcheck.terminals=$terminals" ${KPAR_CHECK_JAVA_OPTS-} \
  -cp "$classpath" org.kparcheck.cli.Main "$@"
