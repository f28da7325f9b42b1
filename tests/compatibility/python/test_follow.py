"""What `follow` offered in release 1.0: its flags, exit codes, lines, diagnostic ids and store. Add; never change."""
import re
import sqlite3
from contextlib import closing
from pathlib import Path

from harness import ROOT, Case, fixture, until
from stand_ins import Dmdata, Jma, status


class Follow(Case):
    def test_flags_and_the_line_of_a_telegram(self):
        heard = self.folder / "heard"
        follower = self.replay(fixture("vxse45"), arguments=(
            "--stdin", "--place", "静岡県", "--min-intensity", "5-", "--drills", "--lang", "en", "--exec", f"cat > {heard}",
            "--timeout", 5, "--diagnostics", "json", "--codes", ROOT / "codetables", "--jobs", 1))
        self.assertEqual(follower.process.returncode, 0, follower.err)
        line = follower.changes[0]
        self.assertRegex(line["id"], "^[0-9a-f]{16}$")
        self.assertEqual((line["change"], line["alerts"][0]["kind"], line["drillAlerts"]), ("new", "regions_warned", []))
        self.assertIn(line["id"], heard.read_text())

    def test_the_lines_of_a_feed(self):
        jma = self.serve(Jma())
        jma.publish(fixture("vtse41"))
        follower = self.follow("--jma", jma.url, "--diagnostics", "json")
        follower.expect("major_warning")
        jma.publish(b"junk")
        follower.expect('"gap"')
        jma.faults[jma.SHORT] = [status(503)] * 1000
        follower.expect("source_down")
        follower.stop()
        self.assertIn("follow.no-early-warnings", follower.err)
        lines = {line["change"]: line for line in follower.changes}
        self.assertEqual(lines["in_force"]["inForce"][0]["level"], "major_warning")
        for change in ("gap", "source_down"):
            self.assertEqual({key: type(lines[change][key]) for key in ("id", "time", "source", "message", "alerts")},
                             {"id": str, "time": str, "source": str, "message": str, "alerts": list})

    def test_the_flags_of_dmdata(self):
        dmdata = self.serve(Dmdata())
        follower = self.follow("--dmdata", dmdata.url, "--classification", "eew.warning")
        until(lambda: dmdata.count("/v2/socket", "POST"))
        follower.stop()

    def test_exit_codes_and_diagnostic_ids(self):
        self.assertEqual(self.replay(b"junk").process.returncode, 1)
        self.assertEqual(self.replay(arguments=("--min-intensity", "8")).process.returncode, 2)
        failing = self.replay(fixture("vxse45"), arguments=("--exec", "false", "--diagnostics", "json"))
        self.assertIn("follow.exec", failing.err)
        self.store.write_text("no store")
        refused = self.replay(arguments=("--diagnostics", "json"))
        self.assertEqual((refused.process.returncode, "follow.store" in refused.err), (2, True))

    def test_a_version_1_store_opens_whole(self):
        script = (Path(__file__).parents[1] / "store-v1.sql").read_text()
        with closing(sqlite3.connect(self.store)) as database:
            database.executescript(re.sub(r"'(v[a-z]{3}\d\d)'", lambda name: f"x'{fixture(name[1]).hex()}'", script))
        self.assertEqual(len(self.denbun("json", self.store).stdout.splitlines()), 2)
        jma = self.serve(Jma())
        jma.files["/lifted.xml"] = fixture("vtse41-lifted")
        follower = self.follow("--jma", jma.url)
        follower.expect("tsunami_lifted")
        self.assertEqual([line["id"] for line in follower.changes if line["id"].startswith("0" * 14)], ["00000000000000bb"])
        follower.stop()
        self.assertEqual(len(self.denbun("json", self.store).stdout.splitlines()), 3)
