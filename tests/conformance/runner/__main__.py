"""scripts/conformance builds what this needs, and calls it."""
import argparse
import json
import os
import shlex
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .judge import applies_to_others, judge
from .material import check_material
from .report import print_report, write_junit

CASES = Path(__file__).resolve().parents[1] / "cases"


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/conformance", description="Runs denbun's conformance suite.")
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="*", help="telegrams or schemas: files, folders or archives")
    parser.add_argument("--run", metavar="'COMMAND {}'", help="judge another program, which prints dmdata.jp's JSON for a file")
    parser.add_argument("--junit", metavar="FILE", type=Path, help="also write a JUnit report")
    parser.add_argument("--topic", default="*", help="only the cases of this topic")
    arguments = parser.parse_intermixed_args()
    if arguments.run is not None and ("{}" not in arguments.run or arguments.paths):
        parser.error("--run needs {} where the file goes, and takes no PATH")
    for path in arguments.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")

    other = shlex.split(arguments.run or "")
    cases = [(file.stem, case) for file in sorted(CASES.glob(f"{arguments.topic}.json"))
             for case in json.loads(file.read_text("utf-8")) if not other or applies_to_others(case)]
    if not cases and not arguments.paths:
        parser.error(f"there is no case of the topic {arguments.topic}")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda entry: judge(entry[0], entry[1], arguments.build / "denbun", other), cases))
    if arguments.paths:
        results += check_material(arguments.build, [path.resolve() for path in arguments.paths])
    print_report(results)
    if arguments.junit:
        write_junit(results, arguments.junit)
    return 1 if any(result.failures for result in results) else 0


sys.exit(main())
