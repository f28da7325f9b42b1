"""The gate from Python. tests/validation/xml/as_issued.cpp has its rules."""
import unittest
from pathlib import Path

import denbun

ROOT = Path(__file__).parents[2]
PLAIN = (ROOT / "tests/fixtures/vxse45.xml").read_text("utf-8")
FINAL = PLAIN.replace("<Earthquake>", "<NextAdvisory>最終報</NextAdvisory><Earthquake>")
UNKNOWN = PLAIN.replace("<Comments>", "<New/><Comments>")


class AsIssued(unittest.TestCase):
    def test_validate(self):
        for schemas in (None, denbun.Schemas(ROOT / "xsd")):
            self.assertEqual(denbun.validate(FINAL, schemas=schemas).verdict, "invalid")
            self.assertEqual(denbun.validate(FINAL, as_issued=True, schemas=schemas).verdict, "valid")
            self.assertEqual(denbun.validate(UNKNOWN, as_issued=True, schemas=schemas).verdict, "invalid")

    def test_reading(self):
        for read in (denbun.parse, denbun.check, denbun.to_lossless_json, lambda xml, **options: next(denbun.read(xml, **options))):
            self.assertTrue(read(FINAL, as_issued=True).ok)
            self.assertIsNone(read(UNKNOWN, as_issued=True).json)
