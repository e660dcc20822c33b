#!/bin/sh
# Runs Maven; src/maven/MavenWrapper.java says which one.
java=${JAVA_HOME:+$JAVA_HOME/bin/java}
[ -x "$java" ] || java=$(command -v java) || {
  echo "mvnw: needs a JDK 17 or later; put java on PATH or set JAVA_HOME" >&2
  exit 1
}
exec "$java" -XX:TieredStopAtLevel=1 "$(dirname "$0")/src/maven/MavenWrapper.java" "$@"
