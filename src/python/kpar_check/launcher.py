"""Runs the bundled JVM; cli.Launcher is the other side. Every run pays for the imports, so they are few."""

import os
import sys

if sys.platform == "win32":
    from kpar_check.windows import run
else:
    from kpar_check.posix import run

HOME = os.path.join(os.path.dirname(os.path.abspath(__file__)), "bundle")
FAILED, RESTART = 101, 102
INTERRUPTED = (129, 130, 143)


def jvm_flags(size: str) -> list[str]:
    """The flags for a small or large input; the head of jvm-flags.txt gives the rules."""
    variables = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "KPAR_CHECK_JAVA_OPTS")
    users = " ".join(os.environ.get(name, "") for name in variables)
    chosen: dict[str, str] = {}
    with open(os.path.join(HOME, "libexec", "jvm-flags.txt"), encoding="utf-8") as table:
        for line in table:
            if line.strip() and not line.startswith("#"):
                topic, fits, flags, words = (line + "|").split("|")[:4]
                if fits in ("any", size) and not any(word in users for word in words.split()):
                    chosen.setdefault(topic, flags)
    return " ".join(chosen.values()).split()


def run_jvm(size: str) -> int:
    options = [
        *jvm_flags(size),
        f"-Dkparcheck.launcher={size}",
        *os.environ.get("KPAR_CHECK_JAVA_OPTS", "").split(),
        "-m",
        "org.kparcheck/org.kparcheck.cli.Main",
    ]
    return run(os.path.join(HOME, "runtime", "bin"), options, sys.argv[1:])


def main() -> int:
    try:
        status = run_jvm("small")
        if status == RESTART:
            status = run_jvm("large")
    except OSError as error:
        print(f"kpar-check: cannot start its Java runtime: {error}; install kpar-check again", file=sys.stderr)
        return 2
    if status == FAILED:
        return 1
    if status in (0, 2, *INTERRUPTED):
        return status
    print(
        f"kpar-check: Java could not start or was stopped (status {status});"
        " look at free memory, JAVA_TOOL_OPTIONS and KPAR_CHECK_JAVA_OPTS",
        file=sys.stderr,
    )
    return 2
