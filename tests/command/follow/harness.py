"""Runs `denbun follow` against the stand-ins. $DENBUN names the program."""
import json
import os
import re
import signal
import subprocess
import tempfile
import threading
import time
import unittest
from datetime import datetime, timedelta, timezone
from pathlib import Path

from stand_ins import KEY

ROOT = Path(__file__).parents[3]
DENBUN = os.environ.get("DENBUN", str(ROOT / "build/denbun"))
SHIFT = datetime.now(timezone.utc).replace(microsecond=0) - datetime.fromisoformat("2030-05-01T12:00:30+09:00")
# A wrapper under which no file can grow. ThreadSanitizer would die at its start, writing a temporary file of its own.
FULL_DISK = ("env", "TMPDIR=/nonexistent", "prlimit", "--fsize=0:unlimited")


def shifted(telegram, shift):
    return re.sub(rb"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?=[Z+])",
                  lambda found: (datetime.fromisoformat(found[0].decode()) + shift).isoformat().encode(), telegram)


def fixture(name):
    """A composed telegram, as if its earthquake had just struck."""
    return shifted((ROOT / f"tests/fixtures/{name}.xml").read_bytes(), SHIFT)


def ago(**span):
    return datetime.now(timezone.utc).replace(microsecond=0) - timedelta(**span)


def issued(name, when, event=None):
    """A composed telegram that is sent at that time, perhaps for another event."""
    telegram = fixture(name)
    sent = datetime.fromisoformat(re.search(rb"<DateTime>(.*?)<", telegram)[1].decode())
    telegram = shifted(telegram, when - sent)
    return re.sub(rb"<EventID>\d+", b"<EventID>%d" % event, telegram) if event else telegram


needs_faked_clock = unittest.skipIf("ASAN_OPTIONS" in os.environ, "libfaketime cannot be loaded beside a sanitizer")


def until(condition, what="a condition"):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline, f"waited in vain for {what() if callable(what) else what}"
        time.sleep(0.01)
    return result


class Follower:
    def __init__(self, arguments, environment=(), wrapper=()):
        # Without a source it would go to JMA itself.
        assert {"--jma", "--dmdata", "-"} & set(map(str, arguments))
        self.process = subprocess.Popen([*wrapper, DENBUN, "follow", *map(str, arguments)], stdin=subprocess.PIPE,
                                        stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                        env={**os.environ, "DMDATA_API_KEY": KEY, **dict(environment)})
        self.lines, self.errors = [], []
        self.readers = [threading.Thread(target=self.gather, args=pair, daemon=True)
                        for pair in ((self.process.stdout, self.lines), (self.process.stderr, self.errors))]
        for reader in self.readers:
            reader.start()

    @staticmethod
    def gather(stream, lines):
        with stream:
            for line in stream:
                if line.endswith(b"\n"):
                    lines.append(line.decode())

    @property
    def out(self):
        return "".join(self.lines)

    @property
    def err(self):
        return "".join(self.errors)

    @property
    def changes(self):
        return [json.loads(line) for line in list(self.lines)]

    def kinds(self):
        return [alert["kind"] for change in self.changes for alert in change["alerts"]]

    @property
    def news(self):
        """The changes, without what is said to be in force."""
        return [change for change in self.changes if change["change"] != "in_force"]

    def notices(self):
        return [change["change"] for change in self.news if "time" in change]

    def expect(self, text, count=1):
        """Waits for it on stdout or stderr."""
        until(lambda: (self.out + self.err).count(text) >= count, lambda: f"{text} in:\n{self.out}{self.err}")

    def feed(self, *telegrams):
        self.process.stdin.write(b"".join(telegrams))
        self.process.stdin.flush()

    def end(self, how=None):
        """Sends the signal, or else closes stdin. Returns the exit status."""
        if how:
            self.process.send_signal(how)
            self.process.wait(60)
        self.process.stdin.close()
        self.process.wait(90)
        for reader in self.readers:
            reader.join(5)
        assert "Sanitizer" not in self.err, self.err
        return self.process.returncode

    def stop(self):
        assert self.end(signal.SIGTERM) == 0, self.err


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.store = self.folder / "store.sqlite"

    def serve(self, server):
        self.addCleanup(server.stop)
        return server

    def follow(self, *arguments, form=("--json",), interval=0.05, **options):
        follower = Follower(["--store", self.store, "--interval", interval, *form, *arguments], **options)
        self.addCleanup(follower.end, signal.SIGKILL)
        return follower

    def faked_clock(self, offset, is_steady_faked=False):
        """Sets the clock of the followers that have the environment which this returns. libfaketime has the form."""
        (self.folder / "next").write_text(offset)
        (self.folder / "next").replace(self.folder / "clock")
        return {"LD_PRELOAD": str(next(Path("/usr/lib").glob("*/faketime/libfaketimeMT.so.1"))), "FAKETIME_NO_CACHE": "1",
                "FAKETIME_TIMESTAMP_FILE": str(self.folder / "clock"), "FAKETIME_DONT_FAKE_MONOTONIC": "01"[not is_steady_faked]}

    def replay(self, *telegrams, arguments=(), **options):
        """Follows stdin to its end."""
        follower = self.follow(*arguments, "-", **options)
        follower.feed(*telegrams)
        follower.end()
        return follower

    def denbun(self, *arguments):
        return subprocess.run([DENBUN, *arguments], capture_output=True, text=True, timeout=60)
