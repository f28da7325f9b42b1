"""Results, for people and as JUnit."""
import itertools
import xml.etree.ElementTree as ET
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Result:
    topic: str
    name: str
    clause: str = ""
    why: str = ""
    failures: list[str] = field(default_factory=list)


def print_report(results: list[Result]) -> None:
    for result in results:
        if result.failures:
            print(f"FAILED {result.topic}: {result.name}\n  clause: {result.clause}\n  why: {result.why}")
            print("\n".join(result.failures) + "\n")
    for topic, group in itertools.groupby(results, lambda result: result.topic):
        outcomes = [not result.failures for result in group]
        print(f"{topic:<16}{sum(outcomes):>4} of {len(outcomes)}")
    failed = sum(bool(result.failures) for result in results)
    print(f"{len(results) - failed} passed, {failed} failed")


def write_junit(results: list[Result], file: Path) -> None:
    counts = {"tests": str(len(results)), "failures": str(sum(bool(result.failures) for result in results))}
    suite = ET.Element("testsuite", counts, name="denbun conformance")
    for result in results:
        case = ET.SubElement(suite, "testcase", classname=result.topic, name=result.name)
        if result.failures:
            text = "".join(c for c in "\n".join(result.failures) if c.isprintable() or c == "\n")
            ET.SubElement(case, "failure", message=f"{result.why} ({result.clause})").text = text
    ET.ElementTree(suite).write(file, "utf-8", xml_declaration=True)
