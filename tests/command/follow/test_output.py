import json
import re
from datetime import timedelta

from harness import Case, fixture, shifted, until

SERIES = ("vxse45", "vxse51", "vtse41", "vxse53", "vtse41-lifted")


class Output(Case):
    def anew(self, *telegrams, **options):
        self.store.unlink(missing_ok=True)
        return self.replay(*telegrams, **options)

    def test_the_json_is_that_of_track_with_an_id_that_no_run_changes(self):
        first, second = (self.anew(*map(fixture, SERIES)) for _ in range(2))
        tracked = self.denbun("track", "--changes", "--now", "system", self.store).stdout
        self.assertEqual(re.sub(r'"id":"[0-9a-f]{16}",', "", first.out), tracked)
        self.assertEqual((first.process.returncode, len({change["id"] for change in first.changes})), (0, len(SERIES)))
        self.assertEqual(first.changes[0]["id"], second.changes[0]["id"])

    def test_text_is_japanese_or_english(self):
        self.assertRegex(self.anew(fixture("vtse41"), form=()).out, "静岡県に大津波警報。.*避難")
        self.assertRegex(self.anew(fixture("vtse41"), form=("--lang", "en")).out,
                         "Major Tsunami Warning for Shizuoka.*go to high ground")

    def test_a_place_gets_one_message_for_one_warning(self):
        lines = self.anew(fixture("vxse45"), arguments=("--place", "焼津市"), form=("--lang", "en")).out.strip().splitlines()
        self.assertEqual(len(lines), 1)
        self.assertRegex(lines[0], r"^Earthquake Early Warning for Yaizu City\. Intensity 6- to 6\+ .*Suruga Bay.*take cover")

    def test_a_place_hears_only_of_itself(self):
        self.assertEqual(self.anew(*map(fixture, SERIES), arguments=("--place", "沖縄県")).out, "")
        self.assertIn("tsunami_raised", self.anew(*map(fixture, SERIES), arguments=("--place", "静岡県")).kinds())

    def test_an_intensity_filters_neither_a_tsunami_nor_an_open_range(self):
        closed = fixture("vxse51")
        follower = self.anew(closed, fixture("vtse41"), fixture("vxse44-level"), arguments=("--min-intensity", "7"))
        ranges = [alert["range"] for change in follower.changes for alert in change["alerts"] if "range" in alert]
        self.assertIn("tsunami_raised", follower.kinds())
        self.assertEqual({bounds["to"] for bounds in ranges}, {"over"})
        self.assertIn("observed_intensity_raised", self.anew(closed, arguments=("--min-intensity", "4")).kinds())

    def test_an_intensity_may_be_given_in_japanese(self):
        for written, is_told in (("5弱", True), ("震度５強", True), ("6弱", False)):
            kinds = self.anew(fixture("vxse51"), arguments=("--min-intensity", written)).kinds()
            self.assertEqual("observed_intensity_raised" in kinds, is_told)

    def test_a_drill_is_announced_only_on_request_and_as_a_drill(self):
        drill = fixture("vtse41").replace("通常".encode(), "訓練".encode())
        self.assertEqual(self.anew(drill).out, "")
        change, = self.anew(drill, arguments=("--drills",)).changes
        self.assertTrue(change["drillAlerts"] and not change["alerts"])
        self.assertIn("DRILL", self.anew(drill, arguments=("--drills",), form=()).out)

    def test_damage_is_announced_whatever_the_filters(self):
        warning = fixture("vxse45")
        follower = self.anew(warning.replace("通常".encode(), b"?"), warning[:len(warning) * 2 // 3], arguments=("--place", "沖縄県"))
        self.assertEqual((follower.process.returncode, follower.notices()), (1, ["gap"]))
        self.assertIn("_damage", follower.changes[1])

    def test_a_clock_that_is_far_ahead_drops_no_warning(self):
        change, = self.anew(shifted(fixture("vxse45"), timedelta(days=-400))).changes
        self.assertEqual((change["alerts"][0]["kind"], change["alerts"][0]["late"]), ("regions_warned", True))

    def test_wrong_usage_is_exit_2(self):
        for arguments in (("--jma", "file:///etc/passwd"), ("-", "--min-intensity", "5"), ("-", "--interval", "x"), ("-", "a.xml")):
            self.assertEqual(self.follow(*arguments).end(), 2, arguments)

    def test_a_command_gets_each_change_in_order(self):
        log = self.folder / "log"
        follower = self.anew(*map(fixture, SERIES[:3]), arguments=("--exec", f"cat >> {log}"))
        self.assertEqual((follower.process.returncode, log.read_text()), (0, follower.out))

    def test_a_failing_command_is_run_again_with_the_same_id(self):
        log = self.folder / "log"
        follower = self.follow("--exec", f"cat >> {log}; test $(wc -l < {log}) -gt 1", "-")
        follower.feed(fixture("vxse45"))
        until(lambda: log.exists() and follower.out and log.read_text() == follower.out * 2)

    def test_a_command_that_hangs_blocks_no_later_alert_and_is_owed_after_a_restart(self):
        log = self.folder / "log"
        follower = self.follow("--exec", f"grep -q tsunami_raised && echo heard > {log} || sleep 600", "-")
        follower.feed(fixture("vxse45"), fixture("vtse41"))
        until(log.exists)
        follower.stop()
        again = self.replay(arguments=("--exec", f"cat >> {log}.again"))
        log = self.folder / "log.again"
        first_run = json.loads(log.read_text().splitlines()[0])
        self.assertEqual((again.news, first_run), ([], {**follower.changes[0], "redelivered": True}))

    def test_output_that_cannot_be_written_is_owed_too_and_stops_no_command(self):
        log = self.folder / "log"
        full = self.replay(fixture("vxse45"), arguments=("--exec", f"cat > {log}"),
                           wrapper=("sh", "-c", 'exec "$@" > /dev/full', "sh"))
        self.assertEqual(full.process.returncode, 2)
        self.assertEqual(self.replay().changes[0]["id"], json.loads(log.read_text())["id"])
