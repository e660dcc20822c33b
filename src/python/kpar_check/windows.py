"""Runs Java on Windows."""

import ctypes
import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from ctypes import wintypes

assert sys.platform == "win32"

STANDARD_OUTPUT, STANDARD_ERROR = -11, -12
ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4
UTF_8 = 65001

kernel32 = ctypes.WinDLL("kernel32")
kernel32.GetStdHandle.restype = wintypes.HANDLE


def run(folder: str, options: list[str], arguments: list[str]) -> int:
    # Ctrl-C reaches every process of the console, and Java's answer to it is the one that counts.
    signal.signal(signal.SIGINT, lambda *_: None)
    environment = {**os.environ, "KPAR_CHECK_COMMAND_LINE": subprocess.list2cmdline(arguments)}
    java = os.path.join(short_path(folder), "java.exe")
    with modern_console() as (out, err):
        terminals = ",".join(name for name, able in (("out", out), ("err", err)) if able)
        console = ["-Dkparcheck.console=utf8", f"-Dkparcheck.terminals={terminals}"]
        return subprocess.call([java, *console, *options], env=environment)


def short_path(path: str) -> str:
    """The 8.3 form where there is one: java.exe cannot start from a folder outside the ANSI code page."""
    short = ctypes.create_unicode_buffer(32768)
    return short.value if not path.isascii() and kernel32.GetShortPathNameW(path, short, len(short)) else path


@contextmanager
def modern_console() -> Iterator[list[bool]]:
    """Turns on UTF-8 and escape sequences for a while. Yields which of the two streams take them."""
    with ExitStack() as restore:
        terminals = [enable_escapes(stream, restore) for stream in (STANDARD_OUTPUT, STANDARD_ERROR)]
        if code_page := kernel32.GetConsoleOutputCP():
            kernel32.SetConsoleOutputCP(UTF_8)
            restore.callback(kernel32.SetConsoleOutputCP, code_page)
        yield terminals


def enable_escapes(stream: int, restore: ExitStack) -> bool:
    handle, mode = wintypes.HANDLE(kernel32.GetStdHandle(stream)), wintypes.DWORD()
    if not kernel32.GetConsoleMode(handle, ctypes.byref(mode)):
        return False
    restore.callback(kernel32.SetConsoleMode, handle, mode.value)
    return bool(kernel32.SetConsoleMode(handle, mode.value | ENABLE_VIRTUAL_TERMINAL_PROCESSING))
