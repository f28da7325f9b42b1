#!/usr/bin/python3
"""Usage: json_schema.py DENBUN REFERENCE_DIR SCHEMA_DIR

Checks `denbun json` on every telegram of a current type against dmdata.jp's JSON Schemas (scripts/test fetches them).
"""
import json
import re
import subprocess
import sys
from pathlib import Path

SKIPPED = 77
RETIRED = re.compile(r"VTSE[45]0|VYSE4")

# Samples whose XML has a value that dmdata.jp's schema does not allow. We print what the telegram says.
# Each is (the XML's value, an allowed one): with that one change the output must pass.
OLD_WORDING = ("既に津波到達と推測", "津波到達中と推測")
UNTIMED_ESTIMATE = ("<Condition>重要<", "<DateTime>2011-03-11T15:00:00+09:00</DateTime><Condition>重要<")
EXCEPTIONS = {
    "32-35_10_02_220510_VXSE60": ("<Serial><", "<Serial>1<"),  # A cancellation with no serial.
    "32-39_11_06_250206_VTSE41": OLD_WORDING,
    "32-39_11_06_120615_VTSE41": OLD_WORDING,
    "61_11_01_250206_VTSE52": UNTIMED_ESTIMATE,
    "61_11_01_120615_VTSE52": UNTIMED_ESTIMATE,
}


def code_faults(denbun, path, validator):
    """docs/json.md lists what the code form cannot supply. With that put in, the output must pass."""
    for line in subprocess.run([denbun, "json", path], capture_output=True, check=True).stdout.splitlines():
        output = json.loads(line)
        if output["_schema"]["type"] == "denbun-header" or output["type"] == "緊急地震速報配信テスト":
            continue
        hypocenter = output["body"].get("earthquake", {}).get("hypocenter", {})
        if hypocenter.get("reduce", {}).get("code") == "-1":
            hypocenter["reduce"] = {"code": "9999", "name": "x"}
        for error in validator.iter_errors(output):
            yield error.message[-200:]


def main(denbun, reference, schema_dir):
    if not (reference / "jma").is_dir() or not schema_dir.is_dir():
        print("skipped: the reference material or dmdata.jp's schemas are missing")
        return SKIPPED
    import jsonschema

    validators = {path.stem: jsonschema.Draft7Validator(json.loads(path.read_text("utf-8"))) for path in schema_dir.glob("*.json")}

    def fault(telegram):
        """None if the output passes, or has a schema of our own."""
        output = json.loads(subprocess.run([denbun, "json", "-"], input=telegram, capture_output=True, check=True).stdout)
        if output["_schema"]["type"].startswith("denbun-"):
            return None
        validator = validators["{type}_{version}".format(**output["_schema"])]
        if validator.is_valid(output):
            return None
        return jsonschema.exceptions.best_match(validator.iter_errors(output)).message[-200:]

    folders = ("samples", "samples-older", "live", "composed")
    paths = [path for folder in folders for path in sorted((reference / "jma" / folder).glob("*.xml"))
             if not RETIRED.search(path.name)]
    failures = 0
    for path in paths:
        telegram = path.read_bytes()
        if path.stem in EXCEPTIONS:
            written, allowed = (text.encode() for text in EXCEPTIONS[path.stem])
            problem = fault(telegram.replace(written, allowed)) if fault(telegram) else "it passes, so it is no exception"
        else:
            problem = fault(telegram)
        if problem:
            failures += 1
            print(f"{path.name}: {problem}")
    codes = sorted((reference / "jma" / "code-telegrams").rglob("*.txt"))
    for path in codes:
        for problem in code_faults(denbun, path, validators["eew-information_1.0.0"]):
            failures += 1
            print(f"{path.name}: {problem}")
    paths += codes
    print(f"{len(paths)} telegrams, {len(EXCEPTIONS)} listed exceptions, {failures} failures")
    return 1 if failures or not paths else 0


sys.exit(main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])))
