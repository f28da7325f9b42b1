#!/usr/bin/python3 -B
"""Usage: report.py BUILD_DIR REFERENCE_DIR [PART ...]

Prints the figures of docs/performance.md. Without a PART, it runs all those that the last lines name.
"""
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from datetime import timedelta
from pathlib import Path
from xml.etree import ElementTree

import following

BUILD, JMA = Path(sys.argv[1]), Path(sys.argv[2]) / "jma"
DENBUN = BUILD / "denbun"
SMALL = JMA / "live/20230513071032_VXSE45.xml"
LARGEST = JMA / "samples/32-39_11_05_240613_VXSE53.xml"


def seconds(*commands):
    """The time until all of these, started together, have ended."""
    start = time.perf_counter()
    for process in [subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) for command in commands]:
        if process.wait() != 0:
            raise subprocess.CalledProcessError(process.returncode, process.args)
    return time.perf_counter() - start


def median_of(rounds, measure):
    """`measure` gives one ratio from runs that follow each other, so that drift in the machine falls on both."""
    return statistics.median(measure() for _ in range(rounds))


def cost(read, telegrams):
    start = time.perf_counter()
    for telegram in telegrams:
        read(telegram)
    return time.perf_counter() - start


def peak_kilobytes(command):
    run = subprocess.run(["/usr/bin/time", "-f", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                         text=True, check=True)
    return int(run.stderr.split()[-1])


def speed():
    command = [BUILD / "denbun-speed", JMA.parent, "--benchmark_format=json", "--benchmark_min_time=5"]
    rows = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["benchmarks"]
    print("| Input | pugixml | validate | parse | lossless |\n|---|---|---|---|---|")
    for row in rows:
        if "ratio" in row:
            print(f"{row['name']}: {row['ratio']:.2f}")
        else:
            print(f"| {row['name']} | {row['pugixml']:.2f} | {row['validate']:.2f} | {row['parse']:.2f} |"
                  f" {row['lossless']:.2f} |")


def process():
    xmllint = ["xmllint", "--noout", "--schema", JMA / "xsd/jmx.xsd"]
    samples = JMA / "samples"
    files = sorted(samples.iterdir())
    ratio = median_of(31, lambda: seconds([DENBUN, "json", "-j", "1", samples]) / seconds([*xmllint, *files]))
    print(f"json -j 1 over the samples / xmllint: {ratio:.2f}")
    loaded = [DENBUN, "validate", "-j", "1", "--schema-dir", JMA / "xsd"]
    ratio = median_of(15, lambda: seconds([*loaded, *files * 8]) / seconds([*xmllint, *files * 8]))
    print(f"validate -j 1 --schema-dir over the samples x8 / xmllint: {ratio:.2f}")
    ratio = median_of(101, lambda: seconds([DENBUN, "json", SMALL]) / seconds([*xmllint, SMALL]))
    print(f"json on one small EEW / xmllint: {ratio:.2f}")
    accept, xerces = ([BUILD / "denbun-speed", "--first", path, SMALL] for path in ("accept", "xerces"))
    firsts = [[float(subprocess.check_output(command)) for command in (accept, xerces)] for _ in range(31)]
    print(f"the first parse in a process / the same on Xerces: {statistics.median(a / b for a, b in firsts):.3f}"
          f" ({statistics.median(a for a, _ in firsts) * 1000:.2f} ms)")
    for copies in (1, 10):
        one, two = ([DENBUN, "json", "-j", threads, *[samples] * copies] for threads in "12")
        print(f"speed-up of two threads over the samples x{copies}: {median_of(15, lambda: seconds(one) / seconds(two)):.2f}")
    print(f"the machine's own, from two separate processes: {median_of(15, lambda: 2 * seconds(one) / seconds(one, one)):.2f}")


def growth():
    text = LARGEST.read_text("utf-8")
    prefectures = re.search(r"<Pref>.*</Pref>", text, re.DOTALL).group()
    copies = round((10 * len(text) - (len(text) - len(prefectures))) / len(prefectures))
    with tempfile.TemporaryDirectory() as folder:
        tenfold = Path(folder) / "tenfold.xml"
        tenfold.write_text(text.replace(prefectures, prefectures * copies), "utf-8")
        commands = [[DENBUN, "json", "-j", "1", path] for path in (SMALL, LARGEST, tenfold)]
        rounds = [[seconds(command) for command in commands] for _ in range(31)]
        idle, once, tenfold_time = map(statistics.median, zip(*rounds))
        idle_kb, once_kb, tenfold_kb = (statistics.median(peak_kilobytes(command) for _ in range(5)) for command in commands)
        size, tenfold_size = LARGEST.stat().st_size, tenfold.stat().st_size
    print(f"at {tenfold_size / size:.1f} times the input, above the idle process: "
          f"time x{(tenfold_time - idle) / (once - idle):.1f}, memory x{(tenfold_kb - idle_kb) / (once_kb - idle_kb):.1f}")
    print(f"the same for the whole process: time x{tenfold_time / once:.1f}, memory x{tenfold_kb / once_kb:.1f}")
    print(f"peak memory above idle / input: {(once_kb - idle_kb) * 1024 / size:.1f}, "
          f"and {(tenfold_kb - idle_kb) * 1024 / tenfold_size:.1f} at ten times")


def many_events():
    """What the tracker's commands take for many events at once: composed from two samples, with new ids and times."""
    def series(path, count, apart):
        start = path.read_bytes()
        return b"".join(re.sub(rb"<EventID>\d+", b"<EventID>%d" % (20300101000000 + number),
                               following.shifted(start, timedelta(seconds=number * apart))) for number in range(count))

    bulletin = max((JMA / "samples").glob("*VXSE51*"), key=lambda path: path.stat().st_size)
    advisory = min((JMA / "samples").glob("*VYSE50*"))
    with tempfile.TemporaryDirectory() as folder:
        stream = Path(folder) / "stream.xml"
        for path, counts, apart in ((bulletin, (2000, 4000), 0.8), (advisory, (2000, 8000), 10)):
            for count in counts:
                stream.write_bytes(series(path, count, apart))
                command = [DENBUN, "situation", "-j", "1", stream]
                print(f"situation on {count} of {path.name} ({stream.stat().st_size / 1e6:.0f} MB): "
                      f"{seconds(command):.2f} s, {peak_kilobytes(command) / 1000:.0f} MB")


def tables():
    """100,000 real telegrams: first of 25,000 events, and then of 100."""
    names = ("20240312032902_VXSE51", "20240312032952_VXSE52", "20240312033044_VXSE53", "20230513071032_VXSE45")
    telegrams = [(JMA / f"live/{name}.xml").read_bytes() for name in names]
    with tempfile.TemporaryDirectory() as folder:
        stream = Path(folder) / "stream.xml"
        for events in (25_000, 100):
            with stream.open("wb") as file:
                for number in range(100_000):
                    event = b"<EventID>%d" % (20300101000000 + number // 4 % events)
                    file.write(re.sub(rb"<EventID>\d+", event, telegrams[number % 4]))
            for name in ("earthquakes", "intensities"):
                command = [DENBUN, "table", name, stream]
                ratio = seconds(command) / seconds([DENBUN, "json", stream])
                print(f"table {name} / json, {events} events: {ratio:.2f}, in {peak_kilobytes(command) / 1000:.0f} MB")


def lossless():
    import xmltodict
    sys.path.append(str(BUILD / "python"))
    import denbun

    schemas = denbun.Schemas(JMA / "xsd")
    readers = {"with our schemas": denbun.to_lossless_json,
               "with JMA's, as --schema-dir loads them": lambda telegram: denbun.to_lossless_json(telegram, schemas=schemas)}
    for folder in ("samples", "samples-weather"):
        telegrams = [path.read_bytes() for path in sorted((JMA / folder).glob("*.xml"))]
        for name, read in list(readers.items())[folder == "samples-weather":]:
            ratio = median_of(11, lambda: cost(read, telegrams) / cost(xmltodict.parse, telegrams))
            print(f"{folder}, to a dict {name} / xmltodict: {ratio:.2f}")

    # Weather's largest telegrams are about 4 MB, which is 26 times the largest sample.
    text = (JMA / "samples-weather/58_01_01_130523_VZSA50.xml").read_text("utf-8")
    lists = re.search(r"<MeteorologicalInfos.*</MeteorologicalInfos>", text, re.DOTALL).group()
    with tempfile.TemporaryDirectory() as folder:
        figures = []
        for copies in (0, 10, 26, 100):
            xml, line = Path(folder) / "weather.xml", Path(folder) / "weather.json"
            xml.write_text(text.replace(lists, lists * copies), "utf-8")
            commands = [[DENBUN, *words, "-j", "1", "--schema-dir", JMA / "xsd", path]
                        for words, path in ((("json", "--lossless"), xml), (("xml",), line))]
            line.write_bytes(subprocess.check_output(commands[0]))
            figures.append([xml.stat().st_size, *(figure for command in commands for figure in (
                median_of(15, lambda: seconds(command)), median_of(3, lambda: peak_kilobytes(command))))])
    idle, *larger = figures
    for size, *taken in larger:
        above = [now - base for now, base in zip(taken, idle[1:])]
        print(f"weather of {size / 1e6:.1f} MB, for each MB above idle: "
              "to JSON {:.1f} ms and {:.1f} MB, back {:.1f} ms and {:.1f} MB".format(
                  *(figure * scale / size for figure, scale in zip(above, (1e9, 1024, 1e9, 1024)))))


def memory():
    sys.stdout.flush()
    for part in ("soak", "time"):
        subprocess.run([BUILD / "denbun-memory", Path(__file__).parent.parent / "fixtures", part], check=True)


def places():
    sys.stdout.flush()
    subprocess.run([BUILD / "denbun-places", LARGEST, JMA / "samples/32-39_11_02_250206_VTSE41.xml",
                    JMA / "live/20240101071418_VXSE45.xml"], check=True)


def maps():
    command = [DENBUN, "map", LARGEST]
    print(f"the map of 2011's intensities: {len(subprocess.check_output(command)) / 1000:.0f} kB,"
          f" {median_of(31, lambda: seconds(command)) * 1000:.0f} ms,"
          f" {median_of(31, lambda: seconds(command) / seconds([DENBUN, 'json', LARGEST])):.1f} times its JSON's time")


def python():
    sys.path.append(str(BUILD / "python"))
    import denbun

    def typed(telegram):
        result = denbun.parse(telegram)
        return result.header, result.body

    for name, paths in (("a small early warning", [SMALL] * 200), ("all samples", sorted((JMA / "samples").iterdir()))):
        telegrams = [path.read_bytes() for path in paths]
        rounds = [[float(subprocess.check_output([BUILD / "denbun-speed", "--parse", *paths])),
                   *(cost(read, telegrams) for read in (denbun.parse, lambda telegram: denbun.parse(telegram).json,
                                                        typed, ElementTree.fromstring))] for _ in range(21)]
        ratios = [f"{statistics.median(one[column] / one[-1] for one in rounds):.2f}" for column in range(4)]
        print(f"{name}, to ElementTree: C++ parse, Python parse, with .json, and with .header and .body: {', '.join(ratios)}")


def follow_delay():
    for name in ("20230505125816_VXSE43.xml", "20240101071418_VXSE45.xml"):
        following.delay(BUILD, JMA / "live" / name, "珠洲市")
    following.command_start(BUILD, JMA / "live/20240101071418_VXSE45.xml", "珠洲市")


def follow_memory():
    following.memory(BUILD, JMA / "live/20230505125816_VXSE43.xml")


for part in (speed, process, growth, many_events, tables, lossless, memory, places, maps, python, follow_delay, follow_memory):
    if len(sys.argv) == 3 or part.__name__ in sys.argv[3:]:
        part()
