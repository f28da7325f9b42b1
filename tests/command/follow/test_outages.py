"""Faults of sources, of the store and of the command that could lose a warning or leave a false last word."""
import base64
import fcntl
import gzip
import json
import os
import re
import signal
import sqlite3
import subprocess
import time
from contextlib import closing
from email.utils import formatdate

from harness import DENBUN, ROOT, Case, ago, fixture, issued, until
from stand_ins import Dmdata, Jma, data_message, ended_early, status

MANUAL = (ROOT / "docs/follow.md").read_text()


def lines_in(path):
    lines = path.read_text().splitlines(keepends=True) if path.exists() else []
    return [json.loads(line) for line in lines if line.endswith("\n")]


class Sources(Case):
    def follow_jma(self, *arguments):
        jma = self.serve(Jma())
        jma.publish(fixture("vxse52"), when=ago(minutes=45))
        follower = self.follow("--jma", jma.url, *arguments)
        follower.expect("nothing is known")
        return jma, follower

    def follow_dmdata(self):
        dmdata = self.serve(Dmdata())
        follower = self.follow("--dmdata", dmdata.url, "--classification", "telegram.earthquake")
        follower.expect("not known whether")
        return dmdata, follower

    def test_a_reply_that_ends_early_is_fetched_again(self):
        jma, follower = self.follow_jma()
        path = jma.publish(fixture("vtse41"), faults=[ended_early(fixture("vtse41")[:330])], when=ago())
        follower.expect("tsunami_raised")
        self.assertEqual(jma.count(path), 2)

    def test_a_reply_that_ends_early_is_fetched_again_after_a_restart(self):
        jma, follower = self.follow_jma()
        path = jma.publish(fixture("vtse41"), faults=[ended_early(fixture("vtse41")[:330])] + [status(503)] * 9999, when=ago())
        follower.expect("cannot be read")
        follower.stop()
        jma.faults[path].clear()
        self.follow("--jma", jma.url).expect("tsunami_raised")

    def test_the_list_mends_a_message_whose_gzip_is_cut(self):
        dmdata, follower = self.follow_dmdata()
        dmdata.archive(fixture("vtse41"))
        cut = base64.b64encode(gzip.compress(fixture("vtse41"))[:200]).decode()
        dmdata.sockets[0].send({**data_message(fixture("vtse41")), "body": cut})
        follower.expect("tsunami_raised")

    def test_the_list_mends_a_message_that_is_no_json_even_if_it_is_behind(self):
        dmdata, follower = self.follow_dmdata()
        listings = dmdata.count("/v2/telegram")
        dmdata.sockets[0].send(json.dumps(data_message(fixture("vtse41")))[:-9])
        until(lambda: dmdata.count("/v2/telegram") > listings)
        time.sleep(0.1)
        dmdata.archive(fixture("vtse41"))
        follower.expect("tsunami_raised")

    def test_a_feed_that_shares_no_entry_with_the_last_has_the_long_one_read(self):
        jma, follower = self.follow_jma()
        jma.faults[Jma.SHORT] = [status(304)] * 9999
        polls = jma.count(Jma.SHORT)
        until(lambda: jma.count(Jma.SHORT) > polls + 1)
        jma.feeds[Jma.SHORT].clear()
        jma.publish(issued("vtse41", ago()), [Jma.LONG], when=ago(minutes=30))
        jma.publish(fixture("vfvo60"), when=ago())
        jma.faults[Jma.SHORT].clear()
        follower.expect("tsunami_raised")

    def test_a_retry_has_a_connection_of_its_own(self):
        jma, follower = self.follow_jma()
        failed_ports = []
        jma.faults[Jma.SHORT] = [lambda request: (failed_ports.append(request.client_address[1]), request.reply(503))]
        follower.expect("source_up")
        self.assertNotEqual(jma.ports[-1], failed_ports[0])

    def test_a_wait_that_is_asked_for_by_date_is_kept_and_told(self):
        jma, follower = self.follow_jma()
        path = jma.publish(fixture("vxse53"), faults=[status(429, Retry_After=formatdate(time.time() + 3600, usegmt=True))])
        follower.expect("source_down")
        self.assertIn("asks us to wait", self.denbun("status", self.store).stdout)
        self.assertEqual(jma.requests[-1][1], path)


class LastWord(Case):
    def setUp(self):
        super().setUp()
        self.log, self.gate = self.folder / "log", self.folder / "gate"
        # It fails for a lifting until the gate is there.
        self.command = (f'read -r line; case $line in *tsunami_lifted*) test -e {self.gate} || exit 1;; esac; '
                        f'printf "%s\\n" "$line" >> {self.log}')
        self.series = [issued("vtse41", ago(seconds=20), 1), issued("vtse41-lifted", ago(seconds=10), 1),
                       issued("vtse41", ago(), 2)]

    def begin(self):
        follower = self.follow("--exec", self.command, "--place", "静岡県", "--lang", "en", "-")
        follower.feed(*self.series)
        until(lambda: len(lines_in(self.log)) == 2)
        return follower

    def check_the_last_two(self):
        until(lambda: lines_in(self.log)[-1]["change"] == "in_force")
        lifting, = (line for line in lines_in(self.log) if "tsunami_lifted" in str(line))
        self.assertEqual({(alert["trend"], alert["overtaken"]) for alert in lifting["alerts"]}, {("eased", True)})
        self.assertRegex(lifting["alerts"][0]["text"], r"^\[OUT OF DATE")
        self.assertIn("Major Tsunami Warning in force", lines_in(self.log)[-1]["text"])

    def test_a_lifting_that_is_retried_after_a_new_warning_is_marked_and_followed_by_the_truth(self):
        self.begin()
        self.gate.touch()
        self.check_the_last_two()

    def test_so_is_one_that_is_left_for_the_next_start(self):
        self.begin().stop()
        self.gate.touch()
        self.replay(arguments=("--exec", self.command, "--place", "静岡県", "--lang", "en"))
        self.check_the_last_two()

    def test_a_slow_run_that_ends_after_a_newer_one_is_followed_by_the_truth(self):
        command = f'read -r line; case $line in *cleared*) sleep 2;; esac; printf "%s\\n" "$line" >> {self.log}'
        self.replay(*self.series, arguments=("--exec", command))
        self.assertEqual(lines_in(self.log)[-1]["inForce"][0]["level"], "major_warning")

    def test_where_nothing_is_known_the_command_hears_that_and_no_all_clear(self):
        command = f'read -r line; case $line in *regions_warned*) sleep 2;; esac; printf "%s\\n" "$line" >> {self.log}'
        self.replay(fixture("vxse45"), fixture("vxse45-cancel"), arguments=("--exec", command))
        self.assertEqual(lines_in(self.log)[-1]["change"], "in_force_unknown")

    def test_a_refused_key_is_told_to_the_command_once_however_often_it_is_started(self):
        dmdata = self.serve(Dmdata())
        for _ in range(3):
            follower = self.follow("--dmdata", dmdata.url, "--exec", f"cat >> {self.log}", environment={"DMDATA_API_KEY": "x"})
            self.assertEqual(follower.end(), 2)
            self.assertEqual(follower.notices(), ["source_down"])
        self.assertEqual([line["change"] for line in lines_in(self.log)], ["source_down"])


class Store(Case):
    def stored(self, path=None):
        run = self.denbun("json", path or self.store)
        self.assertEqual(run.returncode, 0, run.stderr)
        return len(run.stdout.splitlines())

    def test_closed_outputs_leave_the_store_whole(self):
        for number, closing_them in enumerate((">&-", "2>&-", ">&- 2>&-")):
            self.store = self.folder / str(number)
            self.replay(fixture("vtse41"), b"junk", arguments=("--exec", "cat"),
                        wrapper=("sh", "-c", f'exec "$@" {closing_them}', "sh"))
            self.assertIn("tsunami_lifted", self.replay(fixture("vtse41-lifted")).kinds())

    def test_a_closed_stdout_is_a_failure(self):
        self.assertEqual(self.replay(fixture("vtse41"), wrapper=("sh", "-c", 'exec "$@" >&-', "sh")).process.returncode, 2)

    def test_a_zeroed_page_is_told_and_what_comes_before_it_still_counts(self):
        self.replay(fixture("vtse41"), *(issued("vxse52", ago(), number) for number in range(1, 100)))
        content = bytearray(self.store.read_bytes())
        page = content.index(b"<EventID>90<") // 4096 * 4096
        content[page:page + 4096] = bytes(4096)
        self.store.write_bytes(content)
        follower = self.follow("-")
        follower.expect("store_down")
        follower.expect("major_warning")
        follower.feed(fixture("vxse45"))
        follower.expect("regions_warned")

    def test_a_store_that_is_deleted_is_down(self):
        follower = self.follow("-")
        follower.feed(fixture("vxse45"))
        follower.expect("regions_warned")
        self.store.unlink()
        follower.expect("store_down")
        follower.feed(fixture("vtse41"))
        follower.expect("tsunami_raised")
        self.assertEqual(follower.end(signal.SIGTERM), 2)

    def test_a_store_whose_locks_collide_must_be_local(self):
        with self.store.open("wb") as file:
            fcntl.lockf(file, fcntl.LOCK_EX)  # What NFS makes of the follower's own flock.
            follower = self.replay()
        self.assertEqual(follower.process.returncode, 2)
        self.assertIn("must be on a local disk", follower.err)

    def test_the_backup_of_the_manual_has_what_a_live_store_has(self):
        follower = self.follow("-")
        follower.feed(fixture("vtse41"))
        until(lambda: self.denbun("json", self.store).stdout)
        statement = re.search(r'"(VACUUM INTO .*)"', MANUAL)[1].replace("backup.sqlite", str(self.folder / "backup"))
        with closing(sqlite3.connect(self.store)) as database:
            database.execute(statement)
        self.assertEqual(self.stored(self.folder / "backup"), 1)

    def test_status_says_so_if_it_may_not_look(self):
        private = self.folder / "private"
        private.mkdir(mode=0)
        self.addCleanup(private.chmod, 0o700)
        # Without these capabilities, root too is kept out.
        as_user = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] if os.geteuid() == 0 else []
        run = subprocess.run([*as_user, DENBUN, "status", private / "store"], capture_output=True, text=True)
        self.assertRegex(run.stdout, "^UNKNOWN: this user may not look")
        self.assertEqual(run.returncode, 1)

    def test_the_unit_lets_running_commands_finish(self):
        self.assertIn("\nKillMode=mixed\n", (ROOT / "packaging/denbun.service").read_text())
        log = self.folder / "log"
        follower = self.follow("--exec", f"echo begun; sleep 1; cat >> {log}", "-")
        follower.feed(fixture("vtse41"))
        follower.expect("begun")
        follower.stop()
        self.assertEqual(len(lines_in(log)), 1)
