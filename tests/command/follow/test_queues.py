"""No output holds up another, and what overflows is told."""
import fcntl
import json
import os
import resource
import signal
import subprocess
import threading

from harness import DENBUN, FULL_DISK, Case, ago, fixture, issued, until
from stand_ins import KEY, Dmdata, data_message


def routine(number):
    return issued("vxse52", ago(), 20300501000000 + number)


def lines_in(path):
    return [json.loads(line) for line in path.read_text().splitlines(keepends=True) if line.endswith("\n")] if path.exists() else []


class Queues(Case):
    def stalled_follower(self, *arguments):
        """Its stdout and stderr are one full pipe. Returns it, and the end to read."""
        reading, writing = os.pipe()
        os.write(writing, b"\n" * fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, 4096))
        process = subprocess.Popen([DENBUN, "follow", "--json", "--store", self.store, *arguments], stdin=subprocess.PIPE,
                                   stdout=writing, stderr=writing, env={**os.environ, "DMDATA_API_KEY": KEY})
        os.close(writing)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process, self.enterContext(open(reading, "rb"))

    def test_a_stalled_reader_holds_up_neither_the_command_nor_a_source(self):
        dmdata, log = self.serve(Dmdata()), self.folder / "log"
        process, pipe = self.stalled_follower("--dmdata", dmdata.url, "--exec", f"cat >> {log}")
        socket = until(lambda: dmdata.sockets)[0]
        for telegram in (*map(routine, range(20)), b"junk", fixture("vtse41")):
            socket.send(data_message(telegram))
        socket.send({"type": "ping", "pingId": "1"})
        until(lambda: "tsunami_raised" in str(lines_in(log)) and socket.heard)
        self.assertGreaterEqual(json.loads(self.denbun("status", "--json", self.store).stdout)["waiting"]["stdout"], 22)
        self.assertTrue(any(b"tsunami_raised" in line for line in pipe))
        threading.Thread(target=pipe.read, daemon=True).start()
        process.terminate()
        self.assertEqual(process.wait(60), 0)

    def test_a_stalled_reader_does_not_hold_up_a_stop_and_is_owed_its_lines(self):
        log = self.folder / "log"
        process, _ = self.stalled_follower("--exec", f"cat >> {log}", "--jma", self.serve(Dmdata()).origin, "-")
        process.stdin.write(fixture("vxse45"))
        process.stdin.flush()
        until(lambda: "regions_warned" in str(lines_in(log)))
        process.send_signal(signal.SIGTERM)
        self.assertEqual(process.wait(60), 0)
        self.assertIn("regions_warned", self.replay().kinds())

    def test_runs_wait_their_turn_and_an_alert_goes_first(self):
        log, gate = self.folder / "log", self.folder / "gate"
        follower = self.follow("--exec", f"cat >> {log}; until test -e {gate}; do sleep 0.3; done", "-")
        follower.feed(*map(routine, range(100)), fixture("vtse41"))
        until(lambda: "tsunami_raised" in str(lines_in(log)))
        self.assertLess(len(lines_in(log)), 64)
        gate.touch()
        self.assertEqual((follower.end(), len(lines_in(log))), (0, 101))

    def test_a_command_that_fails_is_told_of_on_stdout_and_so_is_its_recovery(self):
        mended = self.folder / "mended"
        follower = self.follow("--exec", f"test -e {mended} || exit 127", "-")
        follower.feed(fixture("vtse41"))
        follower.expect("command_down")
        self.assertIn("status 127", self.denbun("status", self.store).stdout)
        mended.touch()
        follower.expect("command_up")
        self.assertEqual(follower.notices(), ["command_down", "command_up"])

    def test_records_that_find_no_room_are_counted_and_a_warning_is_not_among_them(self):
        follower = self.follow("-", wrapper=FULL_DISK)
        padding = b"<!--" + b" " * (1 << 20) + b"--></Report>"
        follower.feed(*(routine(number).replace(b"</Report>", padding) for number in range(80)), fixture("vtse41"))
        follower.expect("tsunami_raised")
        resource.prlimit(follower.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
        follower.expect("store_up")
        self.assertEqual(follower.end(signal.SIGTERM), 2)
        stored = self.denbun("json", self.store).stdout.splitlines()
        last_gap = [line for line in follower.changes if line["change"] == "gap"][-1]
        self.assertRegex(last_gap["message"], f"^{81 - len(stored)} records")
        self.assertIn(f"{81 - len(stored)} records are lost", follower.err)
        self.assertIn("大津波警報", stored[-1])
