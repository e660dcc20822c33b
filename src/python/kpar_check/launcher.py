"""Runs the bundled JVM; cli.Launcher is the other side. Every run pays for the imports, so they are few."""

import os
import sys

if sys.platform == "win32":
    from kpar_check.windows import run, short_path
else:
    from kpar_check.posix import run, short_path

HOME = os.path.join(os.path.dirname(os.path.abspath(__file__)), "bundle")
RUNTIME = os.path.join(HOME, "runtime", "bin")
FLAGS = "@" + os.path.join(short_path(HOME), "libexec", "jvm.options")
HEAP = "@" + os.path.join(short_path(HOME), "libexec", "heap.options")
FAILED, KILLED = 101, 137
# The statuses that the program itself gives, and those of an interrupted run.
EXPECTED = (0, 2, FAILED, 129, 130, 143)
JVM_VARIABLES = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def is_set(words: str, *variables: str) -> bool:
    return any(word in os.environ.get(name, "") for name in variables for word in words.split())


def choose_flags() -> list[str]:
    """The last flag wins, and the JVM reads its own variables before the command line."""
    users = (*JVM_VARIABLES, "KPAR_CHECK_JAVA_OPTS")
    flags = [FLAGS]
    if is_set("SerialGC G1GC ZGC ShenandoahGC EpsilonGC", *users):
        flags.append("-XX:-UseParallelGC")
    elif not is_set("-Xm RAM HeapSize NewSize OldSize NewRatio Tenuring", *users):
        flags.append(HEAP)
    if not is_set("-XX: -Xlog -verbose", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"):
        return flags
    inherited = [os.environ.pop("JAVA_TOOL_OPTIONS", ""), os.environ.get("JDK_JAVA_OPTIONS", "")]
    os.environ["JDK_JAVA_OPTIONS"] = " ".join([*(f'"{flag}"' for flag in flags), *inherited])
    return []


def is_cache_damaged() -> bool:
    """Asked only after a crash, since computing the checksum is too slow for every run."""
    import subprocess

    environment = {name: value for name, value in os.environ.items() if name not in JVM_VARIABLES}

    def starts(*options: str) -> bool:
        command = [os.path.join(short_path(RUNTIME), "java"), FLAGS, *options, "-version"]
        return subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, capture_output=True).returncode == 0

    return starts("-Xshare:off") and not starts("-Xshare:on", "-XX:+VerifySharedSpaces")


def run_jvm(flags: list[str]) -> int:
    users = os.environ.get("KPAR_CHECK_JAVA_OPTS", "").split()
    options = [*flags, "-Dkparcheck.launcher=true", *users, "-m", "org.kparcheck/org.kparcheck.cli.Main"]
    return run(RUNTIME, options, sys.argv[1:])


def main() -> int:
    try:
        flags = choose_flags()
        status = run_jvm(flags)
        if status not in (*EXPECTED, KILLED) and is_cache_damaged():
            status = run_jvm([*flags, "-Xshare:off", "-Dkparcheck.retry=true"])
    except OSError as error:
        print(f"kpar-check: cannot start its Java runtime: {error}; install kpar-check again", file=sys.stderr)
        return 2
    if status == FAILED:
        return 1
    if status in EXPECTED:
        return status
    print(
        f"kpar-check: Java could not start or was stopped (status {status});"
        " look at free memory, JAVA_TOOL_OPTIONS and KPAR_CHECK_JAVA_OPTS",
        file=sys.stderr,
    )
    return 2
