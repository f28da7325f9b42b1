"""Has CMake build the C library and the command, and puts them into the Python package. pyproject.toml has the rest."""
import os
import re
import shutil
import subprocess
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
PACKAGES = ("g++ cmake make xsdcxx libxerces-c-dev zlib1g-dev rapidjson-dev libcli11-dev libarchive-dev libutf8proc-dev "
            "libcurl4-openssl-dev libsqlite3-dev libboost-dev")


class BuildLibrary(build_ext):
    def run(self) -> None:
        if self.inplace or getattr(self, "editable_mode", False):
            raise SystemExit("denbun has no editable install: build it with CMake, and put build/python on PYTHONPATH")
        build = Path(self.build_temp or "")
        options = [f"-DDENBUN_{part}=OFF" for part in ("BUILD_TESTS", "INSTALL")]
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
        try:
            subprocess.run(["cmake", "-S", ROOT, "-B", build, *options], check=True)
            subprocess.run(["cmake", "--build", build, "--target", "denbun_python", "denbun_command", "--parallel", jobs],
                           check=True)
        except (OSError, subprocess.CalledProcessError) as error:
            raise SystemExit(f"denbun cannot be built: {error}\nOn Debian it needs: apt install {PACKAGES}") from error
        package = Path(self.build_lib or "") / "denbun"
        for name in ("libdenbun-c.so", "NOTICE"):
            shutil.copy(build / "python/denbun" / name, package)
        (package / "bin").mkdir(exist_ok=True)
        shutil.copy(build / "denbun", package / "bin")


setup(
    version=re.findall(r"project\(denbun VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text("utf-8"))[0],
    ext_modules=[Extension("denbun.library", sources=[])],  # It makes the wheel one for this platform.
    cmdclass={"build_ext": BuildLibrary},
    options={"build": {"build_base": "build-wheel"}},  # build/ is CMake's.
)
