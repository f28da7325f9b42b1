"""Tests what scripts/generate-bindings says. tests/slow/schema-changes also compiles and runs what it writes."""
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from changed_schemas import ROOT, SUPPORTED, UNSUPPORTED, adding, changed_copy, element, replacing

# It stands in for XSD 4.2, which refuses \x{901a} and wants \u901a. With $IGNORES, it takes them and does nothing, as 4.0 does.
STAND_IN = r"""#!/bin/bash
[[ $1 != version ]] || { echo "CodeSynthesis XSD XML Schema to C++ compiler 4.2.0"; exit; }
! grep -qF '/\x{' "$3" || { echo "invalid regex" >&2; exit 1; }
[[ -n $IGNORES ]] || sed -i -E 's/\\u([0-9a-f]{4})/\\x{\1}/g' "$3"
exec REAL "$@"
"""


class Generator(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.out = self.folder / "out"

    def generate(self, change, **environment):
        schemas = changed_copy(change, self.folder / "xsd")
        work = Path(os.environ["DENBUN"]).parent / "generator-under-test"
        return subprocess.run([ROOT / "scripts/generate-bindings", "--work", work, schemas, self.out],
                              capture_output=True, text=True, env={**os.environ, **environment})

    def test_it_stops_with_the_file_the_line_and_the_construct(self):
        for words, change in UNSUPPORTED:
            with self.subTest(words):
                result = self.generate(change)
                self.assertEqual(result.returncode, 1)
                self.assertRegex(result.stderr, r"^jmx_(seis|new|novel)\.xsd:\d+: ")
                self.assertIn(words, result.stderr)
                self.assertFalse(self.out.exists())

    def test_the_line_is_that_of_the_construct(self):
        result = self.generate(UNSUPPORTED[0][1])
        line = (self.folder / "xsd/jmx_seis.xsd").read_text("utf-8").splitlines()[int(result.stderr.split(":")[1]) - 1]
        self.assertIn("<xs:choice", line)

    def test_it_says_how_to_name_a_new_enumerator(self):
        result = self.generate(SUPPORTED["a new enumerated value"])
        self.assertEqual(result.returncode, 0)
        self.assertIn(r"--enumerator-regex /\x{6cbf}\x{5cb8}/NAME/", result.stderr)

    def test_a_name_that_we_asked_for_must_be_there(self):
        result = self.generate(replacing('<xs:enumeration value="海域"/>', ""))
        self.assertEqual(result.returncode, 1)
        self.assertIn("'sea'", result.stderr)

    def test_version_4_2_gets_its_own_escapes(self):
        stand_in = self.folder / "xsdcxx"
        stand_in.write_text(STAND_IN.replace("REAL", shutil.which("xsdcxx")))
        stand_in.chmod(0o755)
        path = f"{self.folder}:{os.environ['PATH']}"
        change = adding(element("Novelty", "xs:int"))
        self.assertIn("'normal'", self.generate(change, PATH=path, IGNORES="yes").stderr)
        result = self.generate(change, PATH=path)
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertIn("drill", (self.out / "jmx.hpp").read_text())
