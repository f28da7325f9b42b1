"""Lossless JSON from Python. tests/formats/lossless has the rules of its shape."""
import json
import pickle
import unittest
from pathlib import Path

import denbun

ROOT = Path(__file__).parents[2]
XML = ROOT / "tests/formats/lossless/composed.xml"
EXPECTED = json.loads(XML.with_suffix(".json").read_text("utf-8"))


class Lossless(unittest.TestCase):
    def test_there_and_back(self):
        for schemas in (None, pickle.loads(pickle.dumps(denbun.Schemas(ROOT / "xsd")))):
            self.assertEqual(denbun.to_lossless_json(XML, schemas=schemas).json, EXPECTED)
            self.assertTrue(denbun.validate(denbun.from_lossless_json(EXPECTED, schemas=schemas).xml))
            self.assertEqual(denbun.lossless_json_schema(schemas)["required"], ["Report"])

    def test_failures(self):
        cut = denbun.to_lossless_json(XML.read_bytes()[:-100])
        self.assertTrue(cut and not cut.ok and "_damage" in cut.json)
        self.assertFalse(denbun.to_lossless_json(b"junk"))
        wrong = denbun.from_lossless_json({"Report": {**EXPECTED["Report"], "Control": 1}})
        self.assertEqual((wrong.xml, wrong.diagnostics[0].path), (None, ".Report.Control"))
        self.assertRaises(ValueError, denbun.Schemas, ROOT / "docs")
