"""main.py KICKTABLE [KIND...]: prints how time, memory and the wait after SIGTERM grow with the input."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SIZES = {
    "weeks": [7_500, 15_000, 30_000],
    "slots": [15_000, 30_000, 60_000],
    "workbook": [8_000, 16_000, 32_000],
    "tables": [8_000, 16_000, 32_000],
    "nested": [2_500, 5_000, 10_000],
}
# The shares of a whole run after which a signal is sent, so that each phase gets one.
MOMENTS = [0.1, 0.3, 0.5, 0.7, 0.9]
MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10


def start(command: list[str], folder: str) -> subprocess.Popen[bytes]:
    return subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def wait_after_signal(command: list[str], folder: str, moment: float) -> float:
    process = start(command, folder)
    time.sleep(moment)
    sent = time.monotonic()
    process.terminate()
    process.wait()
    return time.monotonic() - sent


def measure(kicktable: str, kind: str, size: int, folder: str) -> str:
    # A child's peak memory starts at its parent's, so another process makes the input.
    generator = [
        sys.executable,
        str(Path(__file__).resolve().with_name("inputs.py")),
        kicktable,
        kind,
        str(size),
    ]
    printed = subprocess.run(generator, cwd=folder, check=True, stdout=subprocess.PIPE).stdout
    command = [kicktable, *json.loads(printed.splitlines()[-1])]
    began, process = time.monotonic(), start(command, folder)
    _, status, usage = os.wait4(process.pid, 0)
    seconds, process.returncode = time.monotonic() - began, os.waitstatus_to_exitcode(status)
    wait = max(wait_after_signal(command, folder, share * seconds) for share in MOMENTS)
    figures = f"{seconds:.2f} s | {usage.ru_utime:.2f} s | {usage.ru_maxrss // MEGABYTE} MB | {wait:.2f} s"
    return f"| `{kind}` | {size:,} | {process.returncode} | {figures} |"


def main(kicktable: str, *kinds: str) -> None:
    if not SIZES.keys() >= set(kinds):
        sys.exit(f"the inputs are {', '.join(SIZES)}")
    print("| input | size | status | time | user time | peak memory | longest wait after SIGTERM |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for kind in kinds or SIZES:
        for size in SIZES[kind]:
            with tempfile.TemporaryDirectory() as folder:
                print(measure(str(Path(kicktable).resolve()), kind, size, folder), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
