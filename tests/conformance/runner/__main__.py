"""scripts/conformance and denbun-conformance call this, with the folder that has denbun as the first argument."""
import argparse
import json
import os
import shlex
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .export import export
from .judge import judge
from .material import check_material
from .others import Entry, is_for_parsers, is_for_validators, judge_parser, judge_validator
from .report import Result, print_report, write_junit

CASES = Path(__file__).resolve().parents[1] / "cases"


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="denbun-conformance", description="Runs denbun's conformance suite.")
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="*", help="telegrams or schemas: files, folders or archives")
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument("--run", metavar="'COMMAND {}'", help="judge another parser, which prints dmdata.jp's JSON for a file")
    instead.add_argument("--validator", metavar="'COMMAND {}'", help="judge another validator, which exits with 0 for a valid file")
    instead.add_argument("--export", metavar="DIR", type=Path, help="only write the cases there, as plain files")
    parser.add_argument("--known", metavar="FILE", type=Path, help="the cases that are expected to fail, one 'TOPIC: CASE' a line")
    parser.add_argument("--junit", metavar="FILE", type=Path, help="also write a JUnit report")
    parser.add_argument("--topic", default="*", help="only the cases of this topic")
    return parser


def entries_of(topic: str) -> list[Entry]:
    return [(file.stem, case) for file in sorted(CASES.glob(f"{topic}.json")) for case in json.loads(file.read_text("utf-8"))]


def known_failures(file: Path | None) -> set[str]:
    lines = file.read_text("utf-8").splitlines() if file else []
    known = {line.strip().removeprefix("FAILED ") for line in lines if line.strip() and not line.startswith("#")}
    strangers = known - {f"{topic}: {case['case']}" for topic, case in entries_of("*")}
    if strangers:
        raise ValueError(f"{file} names no case with '{min(strangers)}'")
    return known


def judge_all(arguments: argparse.Namespace, entries: list[Entry]) -> list[Result]:
    if arguments.run is not None:
        return judge_parser(shlex.split(arguments.run), [entry for entry in entries if is_for_parsers(entry[1])])
    if arguments.validator is not None:
        return judge_validator(shlex.split(arguments.validator), [entry for entry in entries if is_for_validators(entry[1])])
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda entry: judge(entry[0], entry[1], arguments.build / "denbun"), entries))
    if arguments.paths:
        results += check_material(arguments.build, [path.resolve() for path in arguments.paths])
    return results


def run(arguments: argparse.Namespace) -> int:
    """Raises ValueError or OSError if it cannot be done as asked."""
    commands = [command for command in (arguments.run, arguments.validator) if command is not None]
    if any("{}" not in command for command in commands):
        raise ValueError("the command needs {} where the file goes")
    if arguments.paths and (commands or arguments.export):
        raise ValueError("--run, --validator and --export take no PATH")
    for path in arguments.paths:
        if not path.exists():
            raise ValueError(f"{path} does not exist")
    entries = entries_of(arguments.topic)
    if arguments.export and entries:
        export(entries, arguments.export)
        print(f"{len(entries)} cases are in {arguments.export}")
        return 0

    known = known_failures(arguments.known)
    results = judge_all(arguments, entries)
    if not results:
        raise ValueError(f"there is no such case of the topic {arguments.topic}")
    for result in results:
        result.is_known = result.key in known
    print_report(results)
    if arguments.junit:
        write_junit(results, arguments.junit)
    if not any(result.is_judged for result in results):
        print("nothing was judged: the command printed none of the values that the cases ask for")
        return 1
    return 1 if any(result.fails_the_run for result in results) else 0


def main() -> int:
    parser = make_parser()
    try:
        return run(parser.parse_intermixed_args())
    except (OSError, ValueError) as failure:
        parser.error(str(failure))


sys.exit(main())
