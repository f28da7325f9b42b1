"""Usage: schema_changes.py WORK_FOLDER SEED. tests/slow/schema-changes runs it."""
import random
import subprocess
import sys
from pathlib import Path

from changed_schemas import ROOT, SUPPORTED, UNSUPPORTED, changed_copy

WORK, RANDOM = Path(sys.argv[1]), random.Random(int(sys.argv[2]))
OWNERS = ["Body", "Earthquake", "Hypocenter", "TsunamiItem", "Category", "Intensity"]


def build_and_run(change):
    """The output of the first step that fails, or else of the round trip; and whether all passed."""
    schemas, build = changed_copy(change, WORK / "xsd", RANDOM.choice(OWNERS)), WORK / "build"
    for command in (["cmake", "-S", ROOT, "-B", build, "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None", f"-DDENBUN_XSD_DIR={schemas}"],
                    ["cmake", "--build", build, "--target", "denbun-round-trip"], [build / "denbun-round-trip"]):
        result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        if result.returncode != 0:
            break
    return result.stdout, result.returncode == 0


def report(name, is_right, output):
    print("ok" if is_right else "FAILED", name, flush=True)
    if not is_right:
        print(output[-3000:], flush=True)
    return is_right


results = []
for name, change in SUPPORTED.items():
    output, has_passed = build_and_run(change)
    results.append(report(name, has_passed, output))
for words, change in UNSUPPORTED:
    output, has_passed = build_and_run(change)
    results.append(report("stops at " + words, not has_passed and words in output and "Traceback" not in output, output))
print(f"{sum(results)} of {len(results)} changes gave the right result")
sys.exit(0 if all(results) else 1)
