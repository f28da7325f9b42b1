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


def sort_into(paths: list[Path], telegrams: Path, schemas: Path, result: Result) -> int:
    """Returns the number of XML telegrams."""
    count = 0
    for file in sorted(file for path in paths for file in (path.rglob("*") if path.is_dir() else [path]) if not file.is_dir()):
        try:
            for name, data in unpacked(str(file), file.read_bytes()):
                base = re.sub(r"[^\w.-]", "_", PurePosixPath(name).name, flags=re.ASCII)[-100:]
                if base.endswith(".xsd") and not base.startswith("."):
                    (schemas / base).write_bytes(data)
                    continue
                is_wide = data.startswith((b"\xff\xfe", b"\xfe\xff")) and "Report" in data.decode("utf-16", "replace")
                for telegram in [data] if is_wide else TELEGRAM.findall(data):
                    count += 1
                    (telegrams / f"{count}-{base.removesuffix('.xml')}.xml").write_bytes(telegram)
        except DAMAGE as failure:
            result.failures.append(f"  {file}: {failure}")
    return count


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
        count = sort_into(paths, Path(telegrams), Path(schemas), results[0])
        has_schemas = (Path(schemas) / "jmx.xsd").exists()
        print(f"{count} XML telegrams and {'a' if has_schemas else 'no'} schema set were found.")
        if not count and not has_schemas:
            results[0].failures.append("  there is no XML telegram, and no jmx.xsd")
        environment = {**os.environ, "DENBUN_TELEGRAMS": telegrams}
        if has_schemas:
            environment["DENBUN_REFERENCE_XSD_DIR"] = schemas
        for name, test in {**(TELEGRAM_CHECKS if count else {}), **(SCHEMA_CHECKS if has_schemas else {})}.items():
            results.append(run_check(build, name, test, environment))
            print(f"  {'FAILED' if results[-1].failures else 'ok':>6} {name}")
        if count:
            results.append(apply_rules(build, paths))
    print()
    return results
