"""Runs the command on composed telegrams, for the tests of this folder."""
import csv
import io
import json
import subprocess

from harness import DENBUN, ROOT


def composed(name):
    path, = (ROOT / "tests/fixtures").glob(f"{name}.*")
    return path.read_text("utf-8")


def denbun(*arguments, given=""):
    return subprocess.run([DENBUN, *map(str, arguments)], input=given, capture_output=True, text=True, timeout=60)


def lines_of(*arguments, given=""):
    return [json.loads(line) for line in denbun(*arguments, given=given).stdout.splitlines()]


def table(name, *telegrams, options=()):
    return list(csv.DictReader(io.StringIO(denbun("table", name, *options, "-", given="".join(telegrams)).stdout)))


def cancellation_of(telegram):
    """A minute later."""
    start = telegram[:telegram.index("<Earthquake>" if "<Earthquake>" in telegram else "<VolcanoInfo ")]
    text = "<Text>取消</Text>"
    return start.replace("発表</InfoType>", "取消</InfoType>").replace(":00Z<", ":59Z<", 1) + text + "</Body></Report>"
