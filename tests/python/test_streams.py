"""`read` on text files, and on streams that fail."""
import gzip
import http.client
import io
import os
import sys
import tempfile
import unittest
from pathlib import Path

import denbun

ROOT = Path(__file__).parents[2]
WARNING, TSUNAMI = ((ROOT / "tests/fixtures" / name).read_text("utf-8") for name in ("vxse45.xml", "vtse41.xml"))


class TextFiles(unittest.TestCase):
    def open(self, content, **options):
        path = Path(self.enterContext(tempfile.TemporaryDirectory())) / "log"
        path.write_bytes(content)
        return self.enterContext(open(path, **options))

    def test_after_a_line_has_been_read(self):
        for encoding in ("UTF-8", "Shift_JIS"):
            for take_line in (next, io.TextIOWrapper.readline):
                file = self.open(("a heading\n" + WARNING.replace("UTF-8", encoding) * 10).encode(encoding), encoding=encoding)
                take_line(file)
                self.assertEqual([(result.ok, result.diagnostics) for result in denbun.read(file)], [(True, [])] * 10)

    def test_an_unread_file_may_be_in_another_encoding(self):
        file = self.open(WARNING.replace("UTF-8", "Shift_JIS").encode("shift_jis"), encoding="utf-8")
        self.assertEqual([result.ok for result in denbun.read(file)], [True])

    def test_a_pipe_gives_a_telegram_that_no_line_break_follows(self):
        reading, writing = os.pipe()
        with open(reading, encoding="utf-8") as pipe, open(writing, "wb", buffering=0) as source:
            source.write(("a heading\n" + WARNING.strip()).encode())
            pipe.readline()
            self.assertTrue(next(denbun.read(pipe)).ok)


class Failures(unittest.TestCase):
    def assert_saved(self, stream, error):
        results = []
        with self.assertRaises(error):
            results.extend(denbun.read(stream))
        self.assertEqual([(result.type, result.ok) for result in results], [("VXSE45", True), ("VTSE41", False)])
        self.assertIn("major_warning", [area.level for area in results[1].warned_areas])

    def test_cut_gzip(self):
        packed = gzip.compress((WARNING + TSUNAMI).encode(), compresslevel=0)
        self.assert_saved(gzip.open(io.BytesIO(packed[:-300])), EOFError)

    def test_a_cut_reply(self):
        class Connection:
            def makefile(self, mode):
                body = (WARNING + TSUNAMI).encode()
                return io.BytesIO(b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n%x\r\n" % len(body) + body[:-300])

        reply = http.client.HTTPResponse(Connection())
        reply.begin()
        self.assert_saved(reply, http.client.IncompleteRead)

    def test_only_a_result_with_nothing_in_it_is_false(self):
        self.assertEqual([bool(denbun.parse(data)) for data in (b"junk", TSUNAMI[:-300], TSUNAMI)], [False, True, True])


class Launcher(unittest.TestCase):
    def test_a_missing_library_is_named_as_its_package(self):
        sys.path.append(str(ROOT / "src/python"))
        import _denbun_command

        self.assertEqual(_denbun_command.packages_in("\tlibz.so.1 => /lib/libz.so.1\n\tlibxerces-c-3.2.so => not found\n"
                                                     "\tlibutf8proc.so.2 => not found\n"), ["libxerces-c3.2", "libutf8proc2"])
        self.assertEqual(_denbun_command.packages_in("\tlibsqlite3.so.0 => not found\n"), ["libsqlite3-0"])
