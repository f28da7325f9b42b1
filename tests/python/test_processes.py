"""Results and trackers in forked children, and in pickles."""
import os
import pickle
import signal
import subprocess
import sys
import threading
import unittest
from pathlib import Path

import denbun

FIXTURES = Path(__file__).parents[1] / "fixtures"
WARNING, TSUNAMI = ((FIXTURES / name).read_bytes() for name in ("vxse45.xml", "vtse41.xml"))
FOR_XERCES = WARNING.replace(b"</Report>", b"<?unusual?></Report>")


def fork_while(busy, in_child, times):
    """Whether every child succeeded in time, while another thread kept calling `busy`."""
    stop = threading.Event()

    def keep_busy():
        while not stop.is_set():
            busy()

    thread = threading.Thread(target=keep_busy)
    thread.start()
    statuses = []
    for _ in range(times):
        child = os.fork()
        if child == 0:
            signal.alarm(20)
            try:
                os._exit(0 if in_child() else 1)
            finally:
                os._exit(2)
        statuses.append(os.waitpid(child, 0)[1])
    stop.set()
    thread.join()
    return not any(statuses)


class Forks(unittest.TestCase):
    def test_while_xerces_starts(self):
        program = ("from test_processes import *\n"
                   "read = lambda: denbun.parse(FOR_XERCES).ok\n"
                   "sys.exit(not fork_while(read, read, 3))")
        for _ in range(5):
            self.assertEqual(subprocess.run([sys.executable, "-B", "-c", program], cwd=Path(__file__).parent).returncode, 0)

    def test_while_a_property_is_computed(self):
        def read():
            result = denbun.parse(TSUNAMI)
            return result.json and result.body and result.warned_areas

        self.assertTrue(fork_while(read, read, 60))

    def test_while_a_tracker_is_in_use(self):
        tracker, result = denbun.Tracker(), denbun.parse(TSUNAMI)

        def track():
            tracker.add(result)
            return tracker.situation("静岡県")

        self.assertTrue(fork_while(track, track, 20))


class Pickles(unittest.TestCase):
    def test_a_tracker_takes_a_copy(self):
        for original in (denbun.parse(TSUNAMI), denbun.check(TSUNAMI[:-600]), list(denbun.read(WARNING + TSUNAMI[:-600]))[1]):
            copy = pickle.loads(pickle.dumps(original))
            for name in ("ok", "json", "diagnostics", "header", "body"):
                self.assertEqual(getattr(copy, name), getattr(original, name))
            self.assertEqual(denbun.Tracker().add(copy).alerts[0]["kind"], "tsunami_raised")

    def test_typed_values_and_updates(self):
        result = denbun.parse(TSUNAMI)
        update = denbun.Tracker().add(result)
        for value in (result.header, result.body, update, update.typed_alerts, denbun.find_place("八戸")):
            self.assertEqual(pickle.loads(pickle.dumps(value)), value)
