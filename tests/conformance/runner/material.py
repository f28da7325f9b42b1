"""Outside material: finds the telegrams and schemas in it, and runs what needs no expected values."""
import bz2
import collections
import gzip
import io
import json
import lzma
import os
import re
import subprocess
import tarfile
import tempfile
import zipfile
import zlib
from pathlib import Path, PurePosixPath
from typing import Iterator

from .report import Result

TELEGRAM = re.compile(rb"(?:<\?xml[^>]*>\s*(?:<!--[^<]*?-->\s*)*)?<(?:\w+:)?Report\s.*?</(?:\w+:)?Report>", re.DOTALL)
START = re.compile(rb"<(?:\w+:)?Report\s")
DAMAGE = (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, tarfile.TarError, lzma.LZMAError, zlib.error)
TELEGRAM_CHECKS = {
    "the verdict is libxml2's": "schemas_suite/the_verdict_is_libxml2s_on_every_telegram",
    "the bindings make the round trip": "bindings_suite",
    "nothing is lost from the model": "nothing_lost_suite",
}
SCHEMA_CHECKS = {"our schemas declare what these do": "schemas_suite/our_schemas_declare_what_jmas_do"}


def unpacked(name: str, data: bytes, depth: int = 0) -> Iterator[tuple[str, bytes]]:
    """Members are only ever read into memory, so no name in an archive becomes a path."""
    if depth > 4:
        raise ValueError("archives are nested too deeply")
    if data.startswith(b"PK\x03\x04"):
        with zipfile.ZipFile(io.BytesIO(data)) as zipped:
            for entry in zipped.infolist():
                yield from unpacked(f"{name}/{entry.filename}", zipped.read(entry), depth + 1)
    elif data[257:262] == b"ustar":
        with tarfile.open(fileobj=io.BytesIO(data)) as archive:
            for member in archive:
                if member.isfile() and (content := archive.extractfile(member)):
                    yield from unpacked(f"{name}/{member.name}", content.read(), depth + 1)
    elif data.startswith((b"\x1f\x8b", b"BZh", b"\xfd7zXZ")):
        plain = gzip.decompress(data) if data[0] == 0x1f else bz2.decompress(data) if data[0] == 0x42 else lzma.decompress(data)
        yield from unpacked(name, plain, depth + 1)
    else:
        yield name, data


def telegrams_in(data: bytes) -> tuple[list[bytes], str]:
    """The whole XML telegrams of a file, and what else is to be said of it."""
    if data.startswith((b"\xff\xfe", b"\xfe\xff")) and "Report" in data.decode("utf-16", "replace"):
        return [data], ""
    whole = TELEGRAM.findall(data)
    if len(START.findall(data)) > len(whole):
        return [telegram for telegram in whole if len(START.findall(telegram)) == 1], "cut"
    return whole, "" if whole else "no XML telegram"


def sort_into(paths: list[Path], telegrams: Path, schemas: Path, result: Result) -> dict[str, str]:
    """Returns where each file that it wrote to `telegrams` came from. It names the files that have none, or a cut one."""
    origins: dict[str, str] = {}
    for file in sorted(file for path in paths for file in (path.rglob("*") if path.is_dir() else [path]) if not file.is_dir()):
        try:
            for name, data in unpacked(str(file), file.read_bytes()):
                base = re.sub(r"[^\w.-]", "_", PurePosixPath(name).name, flags=re.ASCII)[-100:]
                if base.endswith(".xsd") and not base.startswith("."):
                    (schemas / base).write_bytes(data)
                    continue
                whole, remark = telegrams_in(data)
                if remark:
                    print(f"{remark}: {printable(name)}")
                for telegram in whole:
                    copy = telegrams / f"{len(origins) + 1}-{base.removesuffix('.xml')}.xml"
                    copy.write_bytes(telegram)
                    origins[str(copy)] = name
        except DAMAGE as failure:
            result.failures.append(f"  {file}: {failure}")
    return origins


def printable(name: str) -> str:
    return "".join(character if character.isprintable() else "?" for character in name)


def name_the_invalid(build: Path, telegrams: str, origins: dict[str, str]) -> dict[str, str]:
    """Returns each telegram's verdict."""
    done = subprocess.run([build / "denbun", "validate", telegrams], capture_output=True, text=True, errors="replace")
    verdicts = dict(line.rsplit(": ", 1) for line in done.stdout.splitlines())
    for copy, origin in origins.items():
        if verdicts.get(copy) != "valid":
            print(f"{verdicts.get(copy, 'not read')}: {printable(origin)}")
    return verdicts


def lossless_round_trip(build: Path, valid: list[str]) -> Result:
    """The installed suite has no test programs, so it asks the command."""
    result = Result("material", "lossless JSON makes the round trip", "docs/lossless.md", "A valid telegram loses nothing.")
    for file in valid:
        outputs = [Path(file).read_bytes()]
        for command in (["json", "--lossless"], ["xml"], ["json", "--lossless"]):
            outputs.append(subprocess.run([build / "denbun", *command, "-"], input=outputs[-1], capture_output=True).stdout)
        if not outputs[1] or outputs[1] != outputs[3]:
            result.failures.append(f"  {Path(file).name}")
    return result


def compare_schemas(build: Path, schemas: str) -> Result:
    ours = Path(__file__).resolve().parents[2] / "xsd"
    done = subprocess.run([build / "denbun-schema-diff", ours, schemas], capture_output=True, text=True, errors="replace")
    failures = ["  " + line for line in (done.stdout + done.stderr).splitlines()[:40]]
    return Result("material", next(iter(SCHEMA_CHECKS)), failures=failures if done.returncode else [])


def run_check(build: Path, name: str, test: str, environment: dict[str, str]) -> Result:
    done = subprocess.run([build / "tests" / "conformance_tests", f"--run_test={test}", "--color_output=no"], env=environment,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace")
    failures = ["  " + line[:400] for line in done.stdout.splitlines()[:40]] or ["  the check did not finish"]
    return Result("material", name, "JMA's schemas", f"Of any material, {name}.", failures if done.returncode else [])


def apply_rules(build: Path, paths: list[Path]) -> Result:
    """A breach is a fact about a telegram, not a failure of denbun, so it is only counted."""
    done = subprocess.run([build / "denbun", "check", "--diagnostics", "json", *paths], capture_output=True, text=True)
    found = [json.loads(line) for line in done.stderr.splitlines() if line.startswith("{")]
    counts = collections.Counter(f"{one['severity']} {one['id']}" for one in found if one["id"] != "input.skipped")
    for finding, count in sorted(counts.items()):
        print(f"  {count:>6} {finding}")
    if counts:
        print("  'denbun check' lists them.")
    return Result("material", "the rules are applied", "JMA's manual", "",
                  [] if done.returncode in (0, 1) else [done.stderr[-400:]])


def check_material(build: Path, paths: list[Path]) -> list[Result]:
    results = [Result("material", "it can be read, and holds telegrams or schemas")]
    with tempfile.TemporaryDirectory() as telegrams, tempfile.TemporaryDirectory() as schemas:
        origins = sort_into(paths, Path(telegrams), Path(schemas), results[0])
        count = len(origins)
        verdicts = name_the_invalid(build, telegrams, origins)
        has_schemas = (Path(schemas) / "jmx.xsd").exists()
        print(f"{count} XML telegrams and {'a' if has_schemas else 'no'} schema set were found.")
        if not count and not has_schemas:
            results[0].failures.append("  there is no XML telegram, and no jmx.xsd")
        environment = {**os.environ, "DENBUN_TELEGRAMS": telegrams}
        if has_schemas:
            environment["DENBUN_REFERENCE_XSD_DIR"] = schemas
        if (build / "tests" / "conformance_tests").exists():
            checks = {**(TELEGRAM_CHECKS if count else {}), **(SCHEMA_CHECKS if has_schemas else {})}
            results += [run_check(build, name, test, environment) for name, test in checks.items()]
        else:
            valid = [copy for copy in origins if verdicts.get(copy) == "valid"]
            results += [lossless_round_trip(build, valid)] if valid else []
            results += [compare_schemas(build, schemas)] if has_schemas else []
        for result in results[1:]:
            print(f"  {'FAILED' if result.failures else 'ok':>6} {result.name}")
        if count:
            results.append(apply_rules(build, paths))
    print()
    return results
