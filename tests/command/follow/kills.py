"""Kills the follower at seeded moments of JMA's 2011 sequence. tests/slow/follow-kills runs it."""
import json
import os
import random
import signal
import sqlite3
import threading
import time
from collections import Counter
from contextlib import closing
from datetime import datetime, timezone
from pathlib import Path

from harness import Case, shifted, until
from stand_ins import Jma

SAMPLES = Path(os.environ["DENBUN_REFERENCE_DIR"]) / "jma/samples"
SHIFT = datetime.now(timezone.utc).replace(microsecond=0) - datetime.fromisoformat("2011-03-13T18:00:00+09:00")
SEQUENCE = [shifted(path.read_bytes(), SHIFT) for path in sorted(SAMPLES.glob("32-39_11_*"))]


def facts_of(change):
    """A redelivered alert may be marked as overtaken, which changes its text and its trend."""
    return [{key: alert[key] for key in alert.keys() - {"overtaken", "text", "trend"}} for alert in change["alerts"]]


def alerts_by_id(text):
    changes = [json.loads(line) for line in text.splitlines(keepends=True) if line.endswith("\n")]
    return {(change["id"], json.dumps(facts_of(change), ensure_ascii=False, sort_keys=True))
            for change in changes if change["alerts"]}


class Kills(Case):
    def begin(self, jma):
        # A run that is cut off may have got half a line. It fails, as a user's program would.
        return self.follow("--jma", jma.url, "--exec", f"read -r line && echo \"$line\" >> {self.store}.log")

    def stored(self):
        with closing(sqlite3.connect(f"file:{self.store}?mode=ro", uri=True)) as database:
            return database.execute("SELECT count(*) FROM telegram").fetchone()[0]

    def play(self, name, victim=None, delay=0):
        """Kills it `delay` seconds after it has asked for the telegram `victim`. Returns the alerts that were printed,
        those that reached the command, and how many telegrams were stored at the kill."""
        self.store, jma, out = self.folder / name, Jma(), ""
        follower = self.begin(jma)
        follower.expect("nothing is known")
        until(lambda: jma.unchanged)
        polls = jma.unchanged
        until(lambda: jma.unchanged > polls)
        asked, stored = threading.Event(), None

        def notice(request):
            until(lambda: self.stored() == victim)
            asked.set()
            jma.answer(request, request.path)
        for number, telegram in enumerate(SEQUENCE):
            jma.publish(telegram, faults=[notice] * (number == victim))
        if victim is not None:
            self.assertTrue(asked.wait(60))
            time.sleep(delay)
            follower.end(signal.SIGKILL)
            replay = self.denbun("json", self.store)
            self.assertEqual(replay.returncode, 0, replay.stderr)
            stored, out, follower = len(replay.stdout.splitlines()), follower.out, self.begin(jma)
            polls = jma.count(jma.SHORT)
            until(lambda: jma.count(jma.SHORT) > polls + 1)
        log = Path(f"{self.store}.log")
        until(lambda: self.stored() == len(SEQUENCE) and log.exists() and "tsunami_lifted" in log.read_text(errors="replace"))
        follower.stop()
        jma.stop()
        return alerts_by_id(out + follower.out), alerts_by_id(log.read_text()), stored

    def test_no_alert_is_lost_and_none_repeats_under_a_new_id(self):
        self.assertEqual(len(SEQUENCE), 10)
        expected, _, _ = self.play("undisturbed")
        for sign in ("observed_intensity_raised", "major_warning", "宮城県", "tsunami_lifted"):
            self.assertIn(sign, str(expected))
        moments, progress = random.Random(2011), Counter()
        for number in range(100):
            printed, executed, stored = self.play(str(number), moments.randrange(len(SEQUENCE)), moments.expovariate(400))
            self.assertEqual(printed, expected, f"kill {number}")
            self.assertEqual(executed, expected, f"kill {number}")
            progress[stored] += 1
        print(f"{len(expected)} changes that alert; kills by the telegrams stored: {sorted(progress.items())}")
        self.assertGreater(len(progress), 6, "the kills did not spread over the sequence")
