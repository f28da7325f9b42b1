"""Starts the `denbun` command that the wheel holds. It imports no part of the package, so that it starts sooner."""
import importlib.util
import os
import re
import subprocess
import sys
from pathlib import Path


def package_of(soname: str) -> str:
    """Debian names a library's package after its SONAME (Policy, 8.1): libutf8proc2, libsqlite3-0, libxerces-c3.2."""
    name, suffix, version = soname.partition(".so.")
    if not suffix:  # Xerces has its version before the suffix: libxerces-c-3.2.so.
        return re.sub(r"-([\d.]+)\.so$", r"\1", soname)
    separator = "-" if name[-1:].isdigit() else ""
    return name + separator + version


def packages_in(listing: str) -> list[str]:
    """The packages of the libraries that the loader did not find."""
    return [package_of(soname) for soname in re.findall(r"(\S+) => not found", listing)]


def missing_packages(program: Path) -> list[str]:
    """With this variable, the loader lists the libraries instead of running the program."""
    run = subprocess.run([program, "--version"], env={**os.environ, "LD_TRACE_LOADED_OBJECTS": "1"},
                         stdin=subprocess.DEVNULL, capture_output=True, text=True)
    return packages_in(run.stdout)


def main() -> None:
    package = importlib.util.find_spec("denbun")
    if package is None or package.origin is None:
        sys.exit("denbun: the package is not installed whole")
    program = Path(package.origin).with_name("bin") / "denbun"
    missing = missing_packages(program)
    if missing:
        print(f"denbun: a system library is missing; on Debian, run: apt install {' '.join(missing)}", file=sys.stderr)
        sys.exit(2)
    os.execv(program, ["denbun", *sys.argv[1:]])
