"""Runs one case on denbun."""
import contextlib
import json
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterator

from .compose import compose
from .report import Result

Case = dict[str, Any]
Comparison = tuple[str, Any, Any]  # What, expected, found.
ABSENT = "(absent)"
CODES = Path(__file__).resolve().parents[1] / "codes"
KEYS = {"verdict", "diagnostics", "count", "json", "rule", "severity", "in force", "alerts", "told", "says", "observed", "means"}


@dataclass
class Output:
    text: str
    errors: str

    def lines(self) -> list[Any]:
        return [json.loads(line) for line in self.text.splitlines()]

    def diagnostics(self) -> list[Any]:
        return [json.loads(line) for line in self.errors.splitlines()]


def run(command: list[str]) -> Output:
    done = subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL, timeout=60)
    return Output(done.stdout.decode("utf-8", "replace"), done.stderr.decode("utf-8", "replace"))


def value_at(value: Any, path: str) -> Any:
    """In a list, a step is an index, code=X for the entry with that code, or # for the length."""
    for step in path.split("/")[1:]:
        if isinstance(value, list) and step == "#":
            value = len(value)
        elif isinstance(value, list) and step.startswith("code="):
            value = next((item for item in value if isinstance(item, dict) and item.get("code") == step[5:]), ABSENT)
        elif isinstance(value, list) and step.isdigit() and int(step) < len(value):
            value = value[int(step)]
        else:
            value = value.get(step, ABSENT) if isinstance(value, dict) else ABSENT
    return value


def compare_json(expected: dict[str, Any], found: Any) -> Iterator[Comparison]:
    for path, value in expected.items():
        yield path, value, value_at(found, path)


def entry_line(entry: dict[str, Any]) -> str:
    return f"{entry['hazard']} {entry['level']} {entry['area']['code']}".strip()


def alert_line(alert: dict[str, Any]) -> str:
    words = [alert["kind"], alert["trend"], alert.get("level") or alert.get("intensity"), alert.get("response")]
    return " ".join(word for word in [*words, *(area["code"] for area in alert["areas"])] if word)


def compare_situation(expected: dict[str, Any], situation: list[str]) -> Iterator[Comparison]:
    if "in force" in expected:
        yield "in force", sorted(expected["in force"]), sorted(map(entry_line, run(situation).lines()))
    if "observed" in expected:
        entries = [entry for entry in run([*situation, "--recent", "1"]).lines() if entry["level"] == "observed"]
        found = [f"{entry['range']['from']} {entry.get('municipalities', [entry['area']])[0]['code']}" for entry in entries]
        yield "observed", expected["observed"], found


def compare_alerts(expected: dict[str, Any], track: list[str]) -> Iterator[Comparison]:
    changes = run([*track, "--lang", "en"]).lines()
    last = changes[-1]["alerts"] if changes else []
    if "alerts" in expected:
        found = [f"{alert['kind']} {area['code']}".strip() for alert in last for area in alert["areas"]]
        yield "the last change's alerts", sorted(expected["alerts"]), sorted(found)
    if "told" in expected:
        yield "all alerts", expected["told"], [alert_line(alert) for change in changes for alert in change["alerts"]]
    message = last[-1]["text"] if last else ""
    for words in expected.get("says", []):
        yield "the last message has", words, words if words in message else message


def compare_tracking(case: Case, denbun: list[str], file: str) -> Iterator[Comparison]:
    expected = case["expect"]
    options = [word for key in ("now", "place", "retention") if key in case for word in (f"--{key}", case[key])]
    yield from compare_situation(expected, [*denbun, "situation", "--json", *options, file])
    if expected.keys() & {"alerts", "told", "says"}:
        yield from compare_alerts(expected, [*denbun, "track", "--changes", *options, file])
    for name, meaning in expected.get("means", {}).items():
        found = [f"{place['type']}:{place['code']}" for place in run([*denbun, "places", "--json", name]).lines()]
        yield f"the place {name}", meaning, found[0] if found else None


def compare_denbun(case: Case, program: Path, file: str) -> Iterator[Comparison]:
    expected = case["expect"]
    denbun = [str(program), "--diagnostics", "json", "--codes", str(CODES)]
    if "verdict" in expected:
        yield "verdict", expected["verdict"], run([*denbun, "validate", file]).text.strip().rpartition(": ")[2]
    if expected.keys() & {"diagnostics", "count", "json"}:
        output = run([*denbun, "json", file])
        telegrams = output.lines()
        if "diagnostics" in expected:
            yield "diagnostics", expected["diagnostics"], [one["id"] for one in output.diagnostics()]
        if "count" in expected:
            yield "telegrams read", expected["count"], len(telegrams)
        yield from compare_json(expected.get("json", {}), telegrams[-1] if telegrams else ABSENT)
    if "rule" in expected:
        breaches = {one["id"]: one["severity"] for one in run([*denbun, "check", "--series", file]).diagnostics()}
        if expected["rule"] is None:
            yield "rules broken", {}, breaches
        else:
            yield f"rule {expected['rule']}", expected["severity"], breaches.get(expected["rule"], f"only {sorted(breaches)}")
    yield from compare_tracking(case, denbun, file)


def result_of(topic: str, case: Case) -> Result:
    return Result(topic, case["case"], case["clause"], case["why"])


@contextlib.contextmanager
def file_of(case: Case) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "telegram.xml"
        file.write_bytes(b"".join(map(compose, case["telegrams"])))
        yield str(file)


def record(result: Result, comparison: Comparison) -> None:
    what, *values = comparison
    expected, found = (json.dumps(value, ensure_ascii=False, sort_keys=True) for value in values)
    if expected == found:
        result.passed += 1
    else:
        result.failures.append(f"  {what}\n    expected: {expected}\n    found:    {found}")


def judge(topic: str, case: Case, denbun: Path) -> Result:
    result = result_of(topic, case)
    result.failures += [f"  an unknown expectation: {key}" for key in sorted(set(case["expect"]) - KEYS)]
    try:
        with file_of(case) as file:
            for comparison in compare_denbun(case, denbun, file):
                record(result, comparison)
    except (OSError, ValueError, subprocess.TimeoutExpired) as failure:
        result.failures.append(f"  no result that can be read: {failure}")
    return result
