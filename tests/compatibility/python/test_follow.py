"""What `follow` offered in the releases: its flags, exit codes, lines, diagnostic ids and store. Add; never change."""
import json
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

    def test_status_and_the_heartbeat(self):
        jma = self.serve(Jma())
        follower = self.follow("--jma", jma.url, "--heartbeat", 0.05)
        follower.expect('"healthy":true')
        self.assertIn("heartbeat", [line["change"] for line in follower.changes])
        answer = self.denbun("status", "--json", self.store)
        self.assertEqual(answer.returncode, 0)
        self.assertLessEqual({"alive", "healthy", "sources", "troubles", "waiting"}, set(json.loads(answer.stdout)))
        self.assertLessEqual({"source", "state", "message", "lastTelegram"}, set(json.loads(answer.stdout)["sources"][0]))
        follower.stop()
        self.assertEqual(self.denbun("status", self.store).returncode, 1)

    def test_the_test_alert(self):
        follower = self.replay(arguments=("--test-alert",))
        self.assertEqual((follower.changes[0]["change"], follower.changes[0]["test"]), ("test", True))

    def test_the_host_of_dmdata(self):
        dmdata = self.serve(Dmdata())
        follower = self.follow("--dmdata", dmdata.url, "--dmdata-host", "127.0.0.1")
        until(lambda: dmdata.count("/v2/socket", "POST"))
        follower.stop()

    def test_the_diagnostic_ids_of_release_1_1(self):
        failing = self.replay(fixture("vxse45"), arguments=("--exec", "false", "--diagnostics", "json"))
        self.assertIn("follow.undelivered", failing.err)
        jma = self.serve(Jma())
        jma.publish(b"junk")
        self.store = self.folder / "another"
        self.follow("--jma", jma.url, "--diagnostics", "json").expect("situation.unknown")

    def test_the_late_delivery_of_release_1_2(self):
        heard = self.folder / "heard"
        command = f'read -r line; case $line in *regions_warned*) sleep 1;; esac; printf "%s\\n" "$line" >> {heard}'
        self.replay(fixture("vxse45"), fixture("vxse45-cancel"), arguments=("--exec", command))
        self.assertIn('"change":"in_force_unknown"', heard.read_text())

    def test_a_version_1_store_opens_whole(self):
        self.expect_to_open_whole("store-v1.sql")

    def test_a_version_2_store_opens_whole(self):
        self.expect_to_open_whole("store-v2.sql")
        self.assertIn("input.gzip", self.denbun("json", self.store).stderr)

    def expect_to_open_whole(self, name):
        script = (Path(__file__).parents[1] / name).read_text()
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
