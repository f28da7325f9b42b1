"""Valid telegrams go to JSON and come back equal."""
import random
import re
import shutil

from random_documents import Generator
from tools import JMA, ROOT, Case, denbun, needs_reference


class RoundTrip(Case):
    def random_documents(self, xsd, count):
        generator = Generator(xsd, random.Random(2030))
        return self.write_all("random", [generator.document() for _ in range(count)])

    def test_random_documents_of_our_schemas(self):
        paths = self.random_documents(ROOT / "xsd", 300)
        lines = self.assert_round_trip(paths, ROOT / "xsd")
        for rare in ('"#order"', ":null", "seismology1", "volcanology1", '"@{urn:q}a"'):
            self.assertIn(rare, lines)
        self.assertEqual(self.succeed("json", "--lossless", "--schema-dir", ROOT / "xsd", *paths), lines)
        indented = self.succeed("xml", "--pretty", "-", stdin=lines)
        self.assertEqual(self.succeed("json", "--lossless", "-", stdin=indented), lines)

    @needs_reference
    def test_random_documents_of_jmas_schemas(self):
        lines = self.assert_round_trip(self.random_documents(JMA / "xsd", 300), JMA / "xsd", "--schema-dir", JMA / "xsd")
        self.assertIn("meteorology1", lines)

    @needs_reference
    def test_every_valid_reference_telegram(self):
        verdicts = denbun("validate", "--schema-dir", JMA / "xsd", *sorted(JMA.glob("*/*.xml"))).stdout
        valid = [JMA / name for name in re.findall(r"^(.*): valid$", verdicts, re.MULTILINE)]
        self.assertLessEqual({*JMA.glob("samples/*.xml"), *JMA.glob("samples-weather/*.xml")}, set(valid))
        lines = self.assert_round_trip(valid, JMA / "xsd", "--schema-dir", JMA / "xsd").split("\n")
        ours = [(path, line) for path, line in zip(valid, lines) if path.parent.name != "samples-weather"]
        self.assertEqual(self.succeed("json", "--lossless", *dict(ours)), "".join(line + "\n" for _, line in ours))

    def test_a_schema_with_choices_and_repeating_groups(self):
        xsd = shutil.copytree(ROOT / "xsd", self.folder / "xsd")
        element = '<xs:element name="{}" type="xs:string"/>'.format
        groups = (f'<xs:choice>{element("A")}{element("B")}</xs:choice>'
                  f'<xs:sequence maxOccurs="9">{element("C")}{element("D")}</xs:sequence>')
        schema = xsd / "jmx_seis.xsd"
        schema.write_text(schema.read_text("utf-8").replace('<xs:element name="Naming"', groups + '<xs:element name="Naming"'))
        notice = (ROOT / "tests/fixtures/vzse40.xml").read_text("utf-8")
        telegram = re.sub("<Body [^>]*>", r"\g<0><B>b</B><C>1</C><D>2</D><C>3</C><D>4</D>", notice)
        line = self.assert_round_trip(self.write_all("groups", [telegram]), xsd, "--schema-dir", xsd)
        self.assertIn('"B":"b","C":["1","3"],"D":["2","4"]', line)
