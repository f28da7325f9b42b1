"""Results, for people and as JUnit."""
import itertools
import xml.etree.ElementTree as ET
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Result:
    """Of one case. Each of its expectations is passed, wrong or not offered."""

    topic: str
    name: str
    clause: str = ""
    why: str = ""
    failures: list[str] = field(default_factory=list)  # One for each that is wrong.
    passed: int = 0
    not_offered: int = 0
    is_known: bool = False  # It is expected to fail.

    @property
    def key(self) -> str:
        return f"{self.topic}: {self.name}"

    @property
    def is_judged(self) -> bool:
        return bool(self.failures) or self.passed > 0 or self.not_offered == 0

    @property
    def fails_the_run(self) -> bool:
        return bool(self.failures) != self.is_known


def print_report(results: list[Result]) -> None:
    for result in results:
        if result.fails_the_run and result.is_known:
            print(f"FAILED {result.key}\n  it is listed as a known failure, but nothing in it is wrong\n")
        elif result.fails_the_run:
            print(f"FAILED {result.key}\n  clause: {result.clause}\n  why: {result.why}")
            print("\n".join(result.failures) + "\n")
    judged = [result for result in results if result.is_judged or result.is_known]
    for topic, group in itertools.groupby(judged, lambda result: result.topic):
        outcomes = [not result.failures for result in group]
        print(f"{topic:<16}{sum(outcomes):>4} of {len(outcomes)}")
    print(f"expectations: {sum(result.passed for result in results)} passed, "
          f"{sum(len(result.failures) for result in results)} wrong, {sum(result.not_offered for result in results)} not offered")
    failed = sum(result.fails_the_run for result in results)
    known = sum(result.is_known and not result.fails_the_run for result in results)
    print(f"{len(judged) - failed - known} passed, {failed} failed" + (f", {known} failed as was known" if known else ""))


def write_junit(results: list[Result], file: Path) -> None:
    counts = {"tests": str(len(results)), "failures": str(sum(result.fails_the_run for result in results))}
    suite = ET.Element("testsuite", counts, name="denbun conformance")
    for result in results:
        case = ET.SubElement(suite, "testcase", classname=result.topic, name=result.name)
        if result.fails_the_run:
            text = "".join(c for c in "\n".join(result.failures) if c.isprintable() or c == "\n")
            ET.SubElement(case, "failure", message=f"{result.why} ({result.clause})").text = text or "a known failure passes"
        elif result.is_known or not result.is_judged:
            ET.SubElement(case, "skipped", message="a known failure" if result.is_known else "not offered")
    ET.ElementTree(suite).write(file, "utf-8", xml_declaration=True)
