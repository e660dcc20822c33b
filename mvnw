#!/bin/sh
# Runs an installed Maven 3.8 or later, else a pinned one that it downloads once and verifies.
# MVNW_URL names a mirror of the download; MVNW_SHA512 is for a file other than the pinned one.
set -eu

version=3.9.16
url=${MVNW_URL:-https://archive.apache.org/dist/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz}
sha512=${MVNW_SHA512:-831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6}

fail() {
  echo "mvnw: $1" >&2
  exit 1
}

case $(mvn --batch-mode --version 2>/dev/null </dev/null) in
  *"Apache Maven "[12].* | *"Apache Maven 3."[0-7].*) ;;
  *"Apache Maven "*) exec mvn "$@" ;;
esac

home=${XDG_CACHE_HOME:-$HOME/.cache}/kpar-check/maven
if [ ! -d "$home/apache-maven-$version" ]; then
  mkdir -p "$home"
  draft=$(mktemp -d "$home/draft.XXXXXX")
  trap 'rm -rf "$draft"' EXIT
  echo "mvnw: downloading $url" >&2
  # Java does the download and the hash, since it is the one tool that must be there.
  cat >"$draft/Fetch.java" <<'JAVA'
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.*;
import java.security.MessageDigest;

class Fetch {
  public static void main(String[] args) throws Exception {
    var connection = URI.create(args[0]).toURL().openConnection();
    connection.setConnectTimeout(30_000);
    connection.setReadTimeout(60_000);
    try (var in = connection.getInputStream()) {
      byte[] bytes = in.readAllBytes();
      Files.write(Path.of(args[1]), bytes);
      System.out.printf("%0128x", new BigInteger(1, MessageDigest.getInstance("SHA-512").digest(bytes)));
    } catch (java.io.IOException e) {
      System.err.println("mvnw: " + e);
      System.exit(1);
    }
  }
}
JAVA
  proxy=${https_proxy:-${HTTPS_PROXY:-}}
  proxy=${proxy#*://}
  proxy=${proxy%/}
  actual=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" ${proxy:+"-Dhttps.proxyHost=${proxy%:*}" "-Dhttps.proxyPort=${proxy##*:}"} \
    "$draft/Fetch.java" "$url" "$draft/maven.tar.gz") ||
    fail "could not download Maven; it takes a JDK 17 or later, and a network or Maven 3.8 on PATH"
  [ "$actual" = "$sha512" ] || fail "the download's SHA-512 is $actual, not $sha512"
  tar -xzf "$draft/maven.tar.gz" -C "$draft"
  # Another run may have been quicker, which does as well.
  mv "$draft/apache-maven-$version" "$home/" 2>/dev/null || [ -d "$home/apache-maven-$version" ]
  rm -rf "$draft"
fi
exec "$home/apache-maven-$version/bin/mvn" "$@"
