"""Runs the cases on another parser or another validator."""
import json
import os
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Iterator

from .judge import ABSENT, Case, compare_json, file_of, record, result_of
from .report import Result

Entry = tuple[str, Case]  # With its topic.
PACKINGS = {"gzip", "xz", "tar"}


def is_for_anyone(case: Case) -> bool:
    """It is one XML telegram, and rests on more than denbun's own manual."""
    first, *more = case["telegrams"]
    is_xml = not first["from"].startswith("code-") if "from" in first else "<Report" in first["text"]
    is_ours = case["clause"].startswith("docs/")
    return is_xml and not more and not PACKINGS & set(first.get("as", [])) and not is_ours


def is_for_parsers(case: Case) -> bool:
    """The mark "denbun only" is for what denbun reads out of a faulty telegram. Its verdict holds for anyone."""
    return "json" in case["expect"] and is_for_anyone(case) and not case.get("denbun only")


def is_for_validators(case: Case) -> bool:
    return case["expect"].get("verdict") in ("valid", "invalid") and is_for_anyone(case)


def run_on_each(command: list[str], entries: list[Entry]) -> list[subprocess.CompletedProcess[bytes] | None]:
    """None for a run that does not end. Raises OSError if the command cannot be started."""
    def run_on(entry: Entry) -> subprocess.CompletedProcess[bytes] | None:
        with file_of(entry[1]) as file:
            try:
                return subprocess.run([word.replace("{}", file) for word in command], capture_output=True,
                                      stdin=subprocess.DEVNULL, timeout=60)
            except subprocess.TimeoutExpired:
                return None

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(run_on, entries))


def json_printed(done: subprocess.CompletedProcess[bytes] | None) -> Any:
    try:
        return json.loads(done.stdout) if done else ABSENT
    except ValueError:
        return ABSENT


def paths_in(value: Any, path: str = "") -> Iterator[str]:
    """Each step into a list is written *."""
    yield path
    if isinstance(value, dict):
        for key, member in value.items():
            yield from paths_in(member, f"{path}/{key}")
    elif isinstance(value, list):
        for item in value:
            yield from paths_in(item, f"{path}/*")


def general(path: str) -> str:
    return re.sub(r"/(\d+|code=[^/]*)(?=/|$)", "/*", path.removesuffix("/#"))


def judge_parser(command: list[str], entries: list[Entry]) -> list[Result]:
    runs = run_on_each(command, entries)
    printed = [json_printed(done) for done in runs]
    offered = {path for value in printed for path in paths_in(value)}
    results = []
    for (topic, case), done, value in zip(entries, runs, printed):
        result = result_of(topic, case)
        for path, expected, found in compare_json(case["expect"]["json"], value):
            if general(path) not in offered:
                result.not_offered += 1
            elif value == ABSENT:
                said = done.stderr.decode("utf-8", "replace").strip()[-200:] if done else "it did not end"
                result.failures.append(f"  {path}\n    it printed no JSON: {said}")
            else:
                record(result, (path, expected, found))
        results.append(result)
    return results


def verdict_of(done: subprocess.CompletedProcess[bytes] | None) -> str:
    """A shell gives 126 and more for a program that did not start or was killed."""
    if done is None or not 0 <= done.returncode < 126:
        return "no verdict: it crashed, or did not end"
    return "valid" if done.returncode == 0 else "invalid"


def judge_validator(command: list[str], entries: list[Entry]) -> list[Result]:
    results = []
    for (topic, case), done in zip(entries, run_on_each(command, entries)):
        results.append(result_of(topic, case))
        record(results[-1], ("verdict", case["expect"]["verdict"], verdict_of(done)))
    return results
