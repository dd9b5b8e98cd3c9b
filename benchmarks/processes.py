"""Times a fresh Python process."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence


def measure(arguments: list[str], exit_codes: Sequence[int] = (0, 1)) -> tuple[float, float]:
    """Seconds, and the peak of memory in MB. By default a design that fails is no fault, but unreadable input is."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    complaint = process.stderr.read().decode() if process.stderr else ""
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in exit_codes or "Traceback" in complaint:
        sys.exit(f"{' '.join(arguments)} failed:\n{complaint[-1000:]}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024
