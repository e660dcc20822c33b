# shellcheck shell=sh disable=SC2154
# Runs the JVM; cli.Launcher is the other side. A launcher sources this with its arguments, after setting:
#   libexec   the folder of this file
#   runtime   the bundled Java runtime, which holds the program; or else empty, and
#   jar       kpar-check's own jar, as an absolute path
#   examples  the folder of the archives to train the start-up cache on
# Each process started here costs a percent or two of a small check, so built-ins do the work.

fail() {
  echo "kpar-check: $1" >&2
  exit 2
}

find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/java}
  [ -x "$java" ] || java=$(command -v java) || fail "needs Java 17 or later; put java on PATH or set JAVA_HOME"
  case $java in /*) ;; *) java=$PWD/$java ;; esac
}

user_set() {
  for word; do
    case "${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-} ${KPAR_CHECK_JAVA_OPTS-}" in
      *"$word"*) return 0 ;;
    esac
  done
  return 1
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
      "$java" -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile=classes.txt \
        -XX:SharedArchiveFile=classes.jsa -cp "$classpath" &&
      mv classes.jsa ..
  fi
  touch made.time && mv made.time jar.time java.time ..
)

was_cache_changed() {
  # shellcheck disable=SC3013
  [ -f "$cache/made.time" ] && { [ "$cache/classes.jsa" -nt "$cache/made.time" ] || [ "$cache/classes.aot" -nt "$cache/made.time" ]; }
}

find_cache() {
  cache=${KPAR_CHECK_CACHE:-${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}/kpar-check}
  case $cache$jar in /kpar-check/* | [!/]* | *:*) return ;; esac
  user_set Share AOT && return
  cache=$cache$jar$java
  if ! same_time "$jar" "$cache/jar.time" || ! same_time "$java" "$cache/java.time" || was_cache_changed; then
    make_cache >/dev/null 2>&1 </dev/null
  fi
  if [ -f "$cache/classes.aot" ]; then
    share=-XX:AOTCache=$cache/classes.aot
  elif [ -f "$cache/classes.jsa" ]; then
    share=-XX:SharedArchiveFile=$cache/classes.jsa
  fi
}

# Asked only after a crash, since computing the checksum is too slow for every run.
is_cache_damaged() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  case $share in -XX:AOTCache=*) required=-XX:AOTMode=on ;; *) required=-Xshare:on ;; esac
  [ -n "$runtime$share" ] && "$java" -Xshare:off -version &&
    ! "$java" "@$libexec/jvm.options" "$required" -XX:+VerifySharedSpaces ${share:+"$share" -cp "$classpath"} -version
)

# Java 17 can open a file whose name is not ASCII only if every part of the locale is installed and it is not C.
choose_locale() {
  locale=${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}
  case $locale in
    C | POSIX) locale=C.UTF-8 ;;
    *.[Uu][Tt][Ff]*8) [ -d /usr/lib/locale/C.utf8 ] && locale=C.UTF-8 ;;
  esac
  if [ "$locale" != C.UTF-8 ]; then
    case $(env LC_ALL="$locale" locale charmap 2>/dev/null) in '' | ANSI_X3.4-1968) locale=C.UTF-8 ;; esac
  fi
  export LC_ALL="$locale"
}

# The last flag wins, and the JVM reads its own variables before the command line.
choose_flags() {
  flags=@$libexec/jvm.options
  heap=@$libexec/heap.options
  no_collector=
  user_set SerialGC G1GC ZGC ShenandoahGC EpsilonGC && no_collector=-XX:-UseParallelGC
  if [ -n "$no_collector" ] || user_set -Xm RAM HeapSize NewSize OldSize NewRatio Tenuring; then
    heap=
  fi
  case "${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
    *-XX:* | *-Xlog* | *-verbose*)
      export JDK_JAVA_OPTIONS="\"$flags\" ${heap:+\"$heap\"} $no_collector ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}"
      unset JAVA_TOOL_OPTIONS flags heap no_collector
      ;;
  esac
}

run_jvm() {
  # shellcheck disable=SC2086 # The user's options are meant to be split.
  "$java" ${flags:+"$flags"} ${heap:+"$heap"} ${no_collector-} ${share:+"$share"} -Dkparcheck.launcher=true \
    "-Dkparcheck.terminals=$terminals" ${KPAR_CHECK_JAVA_OPTS-} "$@"
  status=$?
  case $status in
    101) exit 1 ;;
    0 | 2 | 129 | 130 | 143) exit "$status" ;;
  esac
}

explain_failure() {
  version=$(
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    "$java" -version 2>&1 </dev/null | sed -n 's/.* version "\([^"]*\)".*/\1/p'
  )
  case $version in
    [1-9] | [1-9][!0-9]* | 1[0-6] | 1[0-6][!0-9]*)
      fail "needs Java 17 or later, but $java is version $version; set JAVA_HOME to a newer one"
      ;;
  esac
  fail "$java could not start or was stopped (status $1); look at free memory, JAVA_TOOL_OPTIONS and KPAR_CHECK_JAVA_OPTS"
}

share=
if [ -n "$runtime" ]; then
  java=$runtime/bin/java
  set -- -m org.kparcheck/org.kparcheck.cli.Main "$@"
else
  find_java
  # The jar's manifest names these too, but left to it JDK 25 crashed while making its cache.
  classpath=$jar
  for library in "${jar%/*}"/lib/*.jar; do
    classpath=$classpath:$library
  done
  if [ -n "${MSYSTEM-}" ]; then
    classpath=$(cygpath -wp "$classpath")
  else
    find_cache
  fi
  set -- -cp "$classpath" org.kparcheck.cli.Main "$@"
fi

choose_locale
choose_flags
terminals=
[ -t 1 ] && terminals=out
[ -t 2 ] && terminals=$terminals,err

set -f
run_jvm "$@"
if [ "$status" != 137 ] && is_cache_damaged >/dev/null 2>&1 </dev/null; then
  [ -n "$share" ] && rm -f "$cache/jar.time" "${share#*=}"
  share=-Xshare:off
  run_jvm -Dkparcheck.retry=true "$@"
fi
explain_failure "$status"
