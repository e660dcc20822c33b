"""What the two benchmarks share."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

LAUNCHER = Path(__file__).resolve().parents[2] / "kpar-check"


def measure(command: Sequence[str | Path], statuses: Sequence[int] = (0, 1), **options: Any) -> tuple[float, float]:
    """The seconds and the peak resident MiB of one run, which must end in one of the statuses."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, **options)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in statuses:
        sys.exit(f"{command[0]} ended with status {process.returncode}")
    return seconds, usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
