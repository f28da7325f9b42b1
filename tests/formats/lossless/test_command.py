"""`denbun json --lossless` and `denbun xml` on composed input, sound and broken."""
import gzip
import json
import re

import jsonschema
from tools import HERE, ROOT, Case, content, denbun, lines_of

XML = (HERE / "composed.xml").read_text("utf-8")
LINE = (HERE / "composed.json").read_text("utf-8")
HEAD = "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}"
AREA = ".Report.Head.Headline.Information[0].Item[0].Areas.Area"


def edited(text, old, new):
    assert old in text, old
    return text.replace(old, new, 1)


def ids(run):
    return re.findall(r"\[([a-z.-]+)\]$", run.stderr, re.MULTILINE)


def fixture(name):
    return (ROOT / "tests/fixtures" / name).read_text("utf-8")


class ToJson(Case):
    def convert(self, xml, status, *expected_ids, options=()):
        run = denbun("json", "--lossless", *options, "-", stdin=xml)
        self.assertEqual((run.returncode, ids(run)), (status, list(expected_ids)), run.stderr)
        return json.loads(run.stdout) if run.stdout else None

    def test_each_rule_of_the_shape(self):
        for options in ((), ("--xerces",), ("--pretty",), ("--strict",), ("--schema-dir", ROOT / "xsd")):
            self.assertEqual(self.convert(XML, 0, options=options), json.loads(LINE))

    def test_other_encodings_and_gzip(self):
        for data in (gzip.compress(XML.encode()), edited(XML, "UTF-8", "Shift_JIS").encode("shift_jis"), XML.encode("utf-16")):
            self.assertEqual(self.convert(data, 0), json.loads(LINE))

    def test_what_is_out_of_order_is_put_in_order(self):
        sound = fixture("vxse45.xml")
        earthquake = re.search("<Earthquake>.*</Earthquake>", sound, re.DOTALL).group()
        disordered = edited(edited(sound, earthquake, ""), "</Intensity>", "</Intensity>" + earthquake)
        for options in ((), ("--xerces",)):
            telegram = self.convert(disordered, 0, "schema.order", options=options)
            self.assertEqual(content(self.succeed("xml", "-", stdin=json.dumps(telegram)).encode()), content(sound.encode()))
        self.assertIsNone(self.convert(disordered, 1, "schema.order", options=["--strict"]))

    def test_what_the_schema_lacks_is_kept_with_a_warning(self):
        xml = edited(fixture("vzse40.xml"), "<InfoKind>", '<New a="1"><Part/></New><InfoKind note="n">')
        head = self.convert(xml, 0, "schema.unknown-element", "schema.unknown-attribute")["Report"]["Head"]
        self.assertEqual(head[HEAD + "New"], [{"@a": "1", HEAD + "Part": [{"#text": ""}]}])
        self.assertEqual(head["InfoKind"]["@note"], "n")

    def test_a_cut_telegram_gives_what_is_whole(self):
        sound = fixture("vtse41.xml")
        whole = self.convert(sound, 0)["Report"]
        telegram = self.convert(sound[:sound.rindex("<Item>") + 20], 1, "xml.truncated")
        self.assertEqual(telegram["_damage"][0]["id"], "xml.truncated")
        self.assertEqual(telegram["Report"]["Head"], whole["Head"])
        self.assertEqual(telegram["Report"]["Body"]["Tsunami"]["Forecast"]["Item"],
                         whole["Body"]["Tsunami"]["Forecast"]["Item"][:-1])
        back = denbun("xml", "-", stdin=json.dumps(telegram))
        self.assertEqual((back.returncode, back.stdout), (1, ""))
        self.assertIn("(at ._damage)", back.stderr)

    def test_a_bad_value_and_one_too_many_are_kept_and_marked(self):
        xml = edited(fixture("vzse40.xml"), "<EventID>", "<ValidDateTime>soon</ValidDateTime><EventID>2</EventID><EventID>")
        telegram = self.convert(xml, 1, "schema.value", "schema.too-many")
        head = telegram["Report"]["Head"]
        self.assertEqual([loss["path"] for loss in telegram["_damage"]], ["/Report/Head/ValidDateTime", "/Report/Head/EventID[2]"])
        self.assertEqual((head["ValidDateTime"], head["EventID"], len(head[HEAD + "EventID"])), ("soon", "2", 1))

    def test_a_telegram_that_may_be_a_drill_or_a_cancellation_is_refused(self):
        status = "<r:Status>訓練</r:Status>"
        for old, new in ((status, ""), (status, "<r:Status>訓</r:Status>"), (status, "<r:Status>通常</r:Status>" + status),
                         ("<InfoType>発表</InfoType>", ""), (XML[XML.index("<InfoType>"):], "")):
            run = denbun("json", "--lossless", "-", stdin=edited(XML, old, new))
            self.assertEqual((run.returncode, run.stdout), (1, ""), new)

    def test_a_body_with_no_schema_and_a_code_telegram_are_errors(self):
        for xml, hint in ((edited(XML, "volcanology1", "elsewhere1"), "--schema-dir"), (fixture("code-37.txt"), "code telegram")):
            self.assertIsNone(self.convert(xml, 1, "schema.not-validated"))
            self.assertIn(hint, denbun("json", "--lossless", "-", stdin=xml).stderr)

    def test_a_long_namespace_cannot_multiply_the_output(self):
        many = f'<add:A xmlns:n="urn:{"n" * 1000}">{"<n:a><n:a/></n:a>" * 20_000}</add:A>'
        self.assertIsNone(self.convert(edited(XML, "</Body>", many + "</Body>"), 1, "limit.bytes"))

    def test_the_schemas_own_attributes_come_back(self):
        xml = edited(XML, "<r:Report ", '<r:Report xsi:schemaLocation="urn:a a.xsd" ')
        self.assert_round_trip(self.write_all("located", [xml]), ROOT / "xsd")
        typed = self.convert(edited(XML, "<EventID>", '<EventID xmlns:s="http://www.w3.org/2001/XMLSchema" xsi:type="s:token">'), 0)
        self.assertEqual(self.convert(self.succeed("xml", "-", stdin=json.dumps(typed)), 0), typed)

    def test_the_json_schema_refuses_other_shapes(self):
        validator = jsonschema.Draft7Validator(json.loads(self.succeed("json", "--lossless", "--print-schema")))
        self.assertTrue(validator.is_valid(json.loads(LINE)))
        for old, new in (('[{"Name":"噴火"}]', '{"Name":"噴火"}'), ('"314"', "314"), ('"EventID":"1",', ""), ('"Code"', '"Kode"'),
                         ("volcanology1", "seismology1"), ('"Serial":""', '"Serial":null'), ('"@codeType":"火山名",', "")):
            self.assertFalse(validator.is_valid(json.loads(edited(LINE, old, new))), new)

    def test_wrong_usage(self):
        for arguments in (["--schema-dir", "xsd", "-"], ["--print-schema"], ["--lossless"], [],
                          ["--lossless", "--schema-dir", self.folder, "-"]):
            self.assertEqual(denbun("json", *arguments).returncode, 2, arguments)


class ToXml(Case):
    def test_the_order_of_keys_and_the_layout_do_not_matter(self):
        for text in (LINE, json.dumps(json.loads(LINE), sort_keys=True, indent=2), "\ufeff" + LINE.replace("\n", "\r\n")):
            documents = lines_of(self.succeed("xml", "-", stdin=text + "\n\n" + LINE))
            self.assertEqual([content(document.encode()) for document in documents], [content(XML.encode())] * 2)

    def test_folders_and_gzip(self):
        (self.folder / "a.json.gz").write_bytes(gzip.compress(LINE.encode() * 2))
        (self.folder / "b").write_text(LINE)
        (self.folder / "README").write_text("Not JSON.")
        self.assertEqual(len(lines_of(self.succeed("xml", self.folder))), 3)

    def test_wrong_json_gets_its_path_and_costs_only_its_line(self):
        for old, new, path, expected_id in (
                ('"314"', "314", AREA + "[0].Code", "json.shape"),
                ('"314"', '["314"]', AREA + "[0].Code", "json.shape"),
                ('"314"', "null", AREA + "[0].Code", "json.shape"),
                ('"314"', r'"\u0001"', AREA + "[0].Code", "json.shape"),
                ('"Code"', '"Kode"', AREA + "[0].Kode", "schema.unknown-element"),
                ('"Code"', '"Name"', AREA + "[0].Name", "json.shape"),
                ('[{"Name":"富士山","Code":"314"}]', '{"Name":"富士山"}', AREA, "json.shape"),
                ('"314"}', '"314"},{"Code":"315"}', AREA + "[1]", "schema.missing-element"),
                ('"2030-05-01T03:00:00Z"', '"noon"', ".Report.Control.DateTime", "schema.value"),
                ('"@dubious"', '"@doubt"', '.Report.Body.VolcanoObservation.EventTime.EventDateTime."@doubt"',
                 "schema.unknown-attribute"),
                ("volcanology1", "elsewhere1", ".Report.Body", "schema.not-validated"),
                ('"@xmlns"', '"@ns"', ".Report.Body", "json.shape"),
                ('"#order":["VolcanoObservation",', '"#order":[', '.Report.Body."#order"', "json.shape"),
                ("{urn:other}C", "{urn:other}C/><D", '."{urn:other}C/><D"', "schema.unknown-element"),
                ('{"Report"', '{"report"', ".", "json.shape")):
            run = denbun("xml", "--diagnostics", "json", "-", stdin=LINE + edited(LINE, old, new) + LINE)
            first = json.loads(lines_of(run.stderr)[0])
            self.assertEqual((run.returncode, len(lines_of(run.stdout)), first["line"], first["id"]), (1, 2, 2, expected_id), new)
            self.assertTrue(first["path"].endswith(path), first)

    def test_what_is_no_json(self):
        for line in (LINE[:300], "junk", XML.replace("\n", ""), LINE.strip() + "\0x", "{\n  1", "[" * 1_000_000):
            run = denbun("xml", "-", stdin=line + "\n" + LINE)
            self.assertEqual((run.returncode, ids(run), len(lines_of(run.stdout))), (1, ["json.malformed"], 1), line[:20])

    def test_no_input_is_an_error(self):
        run = denbun("xml", "-", stdin="\n")
        self.assertEqual((run.returncode, ids(run)), (1, ["input.empty"]))

    def test_limits(self):
        deep = edited(LINE, '{"#text":"2"}', '{"{}a":[' * 100_000 + "]}" * 100_000)
        for line, options, expected_id in ((deep, (), "limit.depth"), (LINE, ("--max-elements", 9), "limit.elements"),
                                           (LINE, ("--max-bytes", 500), "limit.bytes")):
            run = denbun("xml", *options, "-", stdin=line)
            self.assertEqual((run.returncode, ids(run), run.stdout), (1, [expected_id], ""))
