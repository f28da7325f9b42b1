"""Runs the command, and compares documents with Python's own XML parser."""
import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import jsonschema

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
JMA = Path(os.environ.get("DENBUN_REFERENCE_DIR", "none")).resolve() / "jma"
needs_reference = unittest.skipUnless(JMA.is_dir(), "the reference material is missing")


def denbun(*arguments, stdin=""):
    run = subprocess.run([os.environ["DENBUN"], *map(str, arguments)], capture_output=True,
                         input=stdin if isinstance(stdin, bytes) else stdin.encode())
    return subprocess.CompletedProcess(run.args, run.returncode, run.stdout.decode(), run.stderr.decode())


def lines_of(text):
    """Not `splitlines`, which also cuts at characters that JSON and XML leave as they are."""
    return text.split("\n")[:-1]


def content_of(element):
    """All that the round trip must keep."""
    text = (element.text or "") + "".join(child.tail or "" for child in element)
    return element.tag, element.attrib, text.strip(" \t\r\n") if len(element) else text, [content_of(child) for child in element]


def content(xml):
    declared = re.match(rb'<\?xml[^>]*encoding="([^"]*)"', xml)  # ElementTree cannot decode Shift_JIS.
    return content_of(ElementTree.fromstring(xml.decode(declared[1].decode()) if declared else xml))


class Case(unittest.TestCase):
    maxDiff = 2000

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def succeed(self, *arguments, stdin=""):
        run = denbun(*arguments, stdin=stdin)
        self.assertEqual(run.returncode, 0, run.stderr[:2000])
        return run.stdout

    def write_all(self, name, documents):
        paths = [self.folder / f"{name}-{number:04}.xml" for number in range(len(documents))]
        for path, document in zip(paths, documents):
            path.write_bytes(document.encode())
        return paths

    def assert_round_trip(self, paths, xsd, *options):
        """xmllint judges the XML by the schemas in `xsd`, and python3-jsonschema the JSON. Returns the JSON."""
        schema = json.loads(self.succeed("json", "--lossless", "--print-schema", *options))
        jsonschema.Draft7Validator.check_schema(schema)
        validator = jsonschema.Draft7Validator(schema)
        lines = self.succeed("json", "--lossless", *options, *paths)
        documents = lines_of(self.succeed("xml", *options, "-", stdin=lines))
        self.assertEqual(len(documents), len(paths))
        for path, line, document in zip(paths, lines_of(lines), documents):
            self.assertEqual([error.message[-200:] for error in validator.iter_errors(json.loads(line))], [], path)
            self.assertEqual(content(document.encode()), content(path.read_bytes()), path)
        lint = subprocess.run(["xmllint", "--noout", "--schema", xsd / "jmx.xsd", *self.write_all("back", documents)],
                              capture_output=True, text=True)
        self.assertEqual(lint.returncode, 0, [line for line in lint.stderr.splitlines() if "validates" not in line][:5])
        return lines
