"""What to tell a person of one line of `denbun follow`. The scripts beside this file use it."""
import json
import sys


def read_message() -> str:
    """The text of the change on stdin: its alerts, or a source that is down, a gap, a test. Empty if it has none."""
    change = json.load(sys.stdin.buffer)
    texts = [each.get("text") for each in (change, *change["alerts"], *change["drillAlerts"])]
    lines = list(dict.fromkeys(text for text in texts if text))  # A place's alerts of one telegram share one text.
    if lines and change.get("redelivered"):
        lines.insert(0, "[再送 / Repeated: this may be old]")
    return "\n".join(lines)
