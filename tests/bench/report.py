#!/usr/bin/env python3
"""Usage: report.py BUILD_DIR REFERENCE_DIR [speed|process|growth|memory ...]

Prints the figures of docs/performance.md. Every time is a ratio to a baseline measured in the same run.
"""
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

BUILD, JMA = Path(sys.argv[1]), Path(sys.argv[2]) / "jma"
DENBUN = BUILD / "denbun"
SMALL = JMA / "live/20230513071032_VXSE45.xml"
LARGEST = JMA / "samples/32-39_11_05_240613_VXSE53.xml"


def medians(commands, rounds):
    """Seconds for each command. They take turns, so that drift in the machine falls on all alike."""
    times = [[] for _ in commands]
    for _ in range(rounds):
        for command, samples in zip(commands, times):
            start = time.perf_counter()
            subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
            samples.append(time.perf_counter() - start)
    return [statistics.median(samples) for samples in times]


def peak_kilobytes(command):
    run = subprocess.run(["/usr/bin/time", "-f", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=True)
    return int(run.stderr.split()[-1])


def speed():
    flags = ["--benchmark_format=json", "--benchmark_repetitions=9", "--benchmark_min_time=0.1", "--benchmark_enable_random_interleaving=true"]
    output = subprocess.run([BUILD / "denbun-speed", JMA.parent, *flags], capture_output=True, check=True).stdout
    micros = {row["run_name"]: row["real_time"] for row in json.loads(output)["benchmarks"] if row.get("aggregate_name") == "median"}
    print("| Input | libxml2, us | validate | parse |\n|---|---|---|---|")
    for case in sorted({name.split("/")[0] for name in micros}):
        base = micros[case + "/libxml2"]
        print(f"| {case} | {base:.0f} | {micros[case + '/validate'] / base:.2f} | {micros[case + '/parse'] / base:.2f} |")
    print(f"parse, out of order / in order: {micros['out_of_order_eew/parse'] / micros['large_eew/parse']:.2f}")


def process():
    xmllint = ["xmllint", "--noout", "--schema", JMA / "xsd/jmx.xsd"]
    samples = JMA / "samples"
    base, ours = medians([[*xmllint, *sorted(samples.iterdir())], [DENBUN, "json", "-j", "1", samples]], 31)
    print(f"json -j 1 over the samples / xmllint ({base * 1000:.0f} ms): {ours / base:.2f}")
    base, ours = medians([[*xmllint, SMALL], [DENBUN, "json", SMALL]], 101)
    print(f"json on one small EEW / xmllint ({base * 1000:.1f} ms): {ours / base:.2f}")
    for copies in (1, 10):
        one, two = medians([[DENBUN, "json", "-j", threads, *[samples] * copies] for threads in "12"], 15)
        print(f"speed-up of two threads over the samples x{copies}: {one / two:.2f}")


def growth():
    text = LARGEST.read_text("utf-8")
    prefectures = re.search(r"<Pref>.*</Pref>", text, re.DOTALL).group()
    copies = round((10 * len(text) - (len(text) - len(prefectures))) / len(prefectures))
    with tempfile.TemporaryDirectory() as folder:
        tenfold = Path(folder) / "tenfold.xml"
        tenfold.write_text(text.replace(prefectures, prefectures * copies), "utf-8")
        commands = [[DENBUN, "json", "-j", "1", path] for path in (SMALL, LARGEST, tenfold)]
        idle, once, tenfold_time = medians(commands, 31)
        idle_kb, once_kb, tenfold_kb = (statistics.median(peak_kilobytes(command) for _ in range(5)) for command in commands)
        size, tenfold_size = LARGEST.stat().st_size, tenfold.stat().st_size
    print(f"at {tenfold_size / size:.1f} times the input, above the idle process: "
          f"time x{(tenfold_time - idle) / (once - idle):.1f}, memory x{(tenfold_kb - idle_kb) / (once_kb - idle_kb):.1f}")
    print(f"the same for the whole process: time x{tenfold_time / once:.1f}, memory x{tenfold_kb / once_kb:.1f}")
    print(f"peak memory above idle / input: {(once_kb - idle_kb) * 1024 / size:.1f}, and {(tenfold_kb - idle_kb) * 1024 / tenfold_size:.1f} at ten times")


def memory():
    sys.stdout.flush()
    subprocess.run([BUILD / "denbun-memory", Path(__file__).parent.parent / "fixtures"], check=True)


for part in (speed, process, growth, memory):
    if len(sys.argv) == 3 or part.__name__ in sys.argv[3:]:
        part()
