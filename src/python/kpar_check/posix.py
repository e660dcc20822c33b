"""Runs Java on Linux and macOS."""

import locale
import os
import signal
import sys

assert sys.platform != "win32"

FORWARDED = (signal.SIGHUP, signal.SIGINT, signal.SIGTERM)


def run(folder: str, options: list[str], arguments: list[str]) -> int:
    """Returns the exit status, which is 128 plus the number of a signal that ended the process."""
    # Java 17 can open a file whose name is not ASCII only if every part of the locale is installed
    # and it is not C. Python has tried the part that counts.
    installed = locale.setlocale(locale.LC_CTYPE)
    environment = {**os.environ, "LC_ALL": "C.UTF-8" if installed in ("C", "POSIX") else installed}

    java = os.path.join(folder, "java")
    terminals = ",".join(name for name, stream in (("out", 1), ("err", 2)) if os.isatty(stream))
    command = [java, f"-Dkparcheck.terminals={terminals}", *options, *arguments]
    # Signals wait until there is a child to take them.
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, FORWARDED)
    child = os.posix_spawn(java, command, environment, setsigmask=mask)
    handlers = {number: signal.signal(number, lambda received, _: forward(child, received)) for number in FORWARDED}
    signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    for number, handler in handlers.items():
        signal.signal(number, handler)
    return 128 - status if status < 0 else status


def short_path(path: str) -> str:
    """Only Windows has another form."""
    return path


def forward(child: int, number: int) -> None:
    try:
        os.kill(child, number)
    except ProcessLookupError:
        pass  # Ctrl-C reaches the child directly too, so it may be gone.
