"""Runs a command and prints what it cost as JSON. Deno cannot ask for a child's CPU time or peak memory."""

import json
import resource
import subprocess
import sys
import time

started = time.perf_counter()
result = subprocess.run(sys.argv[1:], capture_output=True, text=True, check=False)
wall = time.perf_counter() - started
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
if result.returncode != 0:
    sys.exit(f"{' '.join(sys.argv[1:])} exited with {result.returncode}:\n{result.stderr[-2000:]}")
peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(json.dumps({"wall": wall, "cpu": usage.ru_utime + usage.ru_stime, "peakBytes": peak, "stdout": result.stdout}))
