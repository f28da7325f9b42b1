import gzip
import re
import resource
import signal
import sqlite3
from contextlib import closing

from harness import FULL_DISK, ROOT, Case, Follower, fixture


class Store(Case):
    def sql(self, script):
        with closing(sqlite3.connect(self.store)) as database:
            database.executescript(script)

    def test_a_restart_repeats_no_alert_and_goes_on_from_where_it_was(self):
        follower = self.follow("-")
        follower.feed(fixture("vtse41"))
        follower.expect("tsunami_raised")
        follower.stop()
        self.assertEqual(self.replay(fixture("vtse41")).news, [])
        self.assertEqual(set(self.replay(fixture("vtse41-lifted")).kinds()), {"tsunami_lifted", "ended"})
        self.assertEqual(list(self.folder.iterdir()), [self.store])

    def test_every_reading_command_takes_it_while_it_is_written(self):
        follower = self.follow("-")
        follower.feed(fixture("vxse45"), fixture("vtse41"))
        follower.expect("tsunami_raised")
        plain = self.folder.parent / (self.folder.name + ".xml")
        self.addCleanup(plain.unlink)
        plain.write_bytes(fixture("vxse45") + fixture("vtse41"))
        for path in (self.store, self.folder):
            for command in ("json", "show", "track", "situation"):
                self.assertEqual(self.denbun(command, path).stdout, self.denbun(command, plain).stdout)
        self.assertEqual(self.denbun("validate", self.store).stdout, f"{self.store}:1: valid\n{self.store}:2: valid\n")
        self.assertEqual(self.denbun("check", self.store).returncode, 0)
        follower.end(signal.SIGKILL)
        self.assertEqual(len(self.denbun("json", self.store).stdout.splitlines()), 2)

    def test_a_second_follower_is_refused(self):
        first = self.follow("-")
        first.feed(fixture("vxse45"))
        first.expect("regions_warned")
        second = self.replay()
        self.assertEqual(second.process.returncode, 2)
        self.assertIn("another follower", second.err)

    def test_a_newer_store_or_another_file_is_refused_untouched(self):
        self.replay(fixture("vxse45"))
        for spoil, cause in ((lambda: self.sql("PRAGMA user_version = 3"), "version 3"),
                             (lambda: self.sql("PRAGMA application_id = 1"), "not a store"),
                             (lambda: self.store.write_bytes(fixture("vxse45")), "not a store")):
            spoil()
            before = self.store.read_bytes()
            follower = self.replay()
            self.assertEqual((follower.process.returncode, self.store.read_bytes()), (2, before))
            self.assertIn(cause, follower.err)
            if cause == "version 3":
                self.assertIn(cause, self.denbun("json", self.store).stderr)

    def test_a_failed_checksum_is_stored_with_its_telegram(self):
        member = bytearray(gzip.compress(fixture("vtse41")))
        member[-6] ^= 1
        self.assertIn("tsunami_raised", self.replay(bytes(member)).kinds())
        self.replay(fixture("vtse41"))
        self.assertEqual(["input.gzip" in line for line in self.denbun("json", self.store).stdout.splitlines()], [True, False])

    def test_the_pruning_of_the_manual_keeps_what_stands(self):
        self.replay(fixture("vxse51"), fixture("vtse41"))
        self.sql("UPDATE telegram SET received = received - 100 * 86400000")
        self.sql(re.search(r"```sql\n(.*?)```", (ROOT / "docs/follow-reference.md").read_text(), re.DOTALL)[1])
        self.assertEqual(len(self.denbun("json", self.store).stdout.splitlines()), 1)
        self.assertIn("tsunami_lifted", self.replay(fixture("vtse41-lifted")).kinds())

    def test_a_full_disk_holds_back_no_alert_and_is_caught_up_with(self):
        for is_full_from_the_start in (True, False):
            self.store = self.folder / str(is_full_from_the_start)
            follower = self.follow("--exec", "grep -q tsunami_raised && echo heard; true", "-",
                                   wrapper=FULL_DISK if is_full_from_the_start else ())
            follower.feed(fixture("vxse45"))
            follower.expect("regions_warned")
            resource.prlimit(follower.process.pid, resource.RLIMIT_FSIZE, (0, resource.RLIM_INFINITY))
            follower.feed(fixture("vtse41"))
            for sign in ("tsunami_raised", "heard", "store_down"):
                follower.expect(sign)
            resource.prlimit(follower.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
            follower.expect("store_up")
            follower.stop()
            self.assertEqual(len(self.denbun("json", self.store).stdout.splitlines()), 2)

    def test_a_store_that_does_not_answer_holds_back_no_alert(self):
        follower = self.follow("-")
        follower.feed(fixture("vxse45"))
        follower.expect("regions_warned")
        with closing(sqlite3.connect(self.store)) as database:
            database.execute("BEGIN IMMEDIATE")
            follower.feed(fixture("vtse41"))
            follower.expect("tsunami_raised")
        follower.stop()
        self.assertEqual(len(self.denbun("json", self.store).stdout.splitlines()), 2)

    def test_by_default_it_is_in_the_state_folder(self):
        self.assertEqual(Follower(["-"], {"XDG_STATE_HOME": str(self.folder)}).end(), 0)
        self.assertEqual(Follower(["-"], {"XDG_STATE_HOME": "", "HOME": str(self.folder)}).end(), 0)
        self.assertEqual({str(path.relative_to(self.folder)) for path in self.folder.rglob("*.sqlite")},
                         {"denbun/follow.sqlite", ".local/state/denbun/follow.sqlite"})
