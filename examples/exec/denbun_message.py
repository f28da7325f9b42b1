"""What to tell a person of one line of `denbun follow`. The scripts beside this file use it."""
import json
import sys
from dataclasses import dataclass
from typing import Any

# The levels that ask people to act at once, the gravest last.
WARNINGS = ["near_crater", "surrounding_sea", "whole_mountain", "prepare_to_evacuate", "megaquake_warning",
            "settlements_in_danger", "unknown", "warning", "above_warning", "major_warning"]


@dataclass
class Message:
    parts: list[str]  # One for each place, the most severe first. There are none if there is nothing to tell.
    urgency: int  # 5 for a real warning that is raised, 4 for other bad news, and 3 for the rest.


def severity(alert: dict[str, Any]) -> tuple[int, int]:
    """Its urgency, and its rank among alerts of that urgency."""
    level = alert.get("level", "")
    rank = WARNINGS.index(level) if level in WARNINGS else -1
    if alert.get("kind") == "regions_warned":
        rank = len(WARNINGS)  # An early warning leaves seconds.
    if alert.get("trend") != "raised" or alert.get("late"):
        return 3, rank
    is_current_warning = rank >= 0 and not alert.get("overtaken")
    return (5 if is_current_warning else 4), rank


def read_message() -> Message:
    """The change on stdin: its alerts, or a source that is down, a gap, a test."""
    line = sys.stdin.buffer.read()
    if not line.strip():
        return Message([], 3)  # denbun was killed as it started this command, and will run it again.
    change = json.loads(line)
    alerts = sorted(change["alerts"], key=severity, reverse=True)
    drill_alerts = sorted(change["drillAlerts"], key=severity, reverse=True)
    texts = [each.get("text") for each in (change, *alerts, *drill_alerts)]
    parts = list(dict.fromkeys(text for text in texts if text))  # A place's alerts of one telegram share one text.
    if parts and change.get("redelivered"):
        parts = [f"[再送 / Repeated: this may be old] {part}" for part in parts]
    if alerts:
        return Message(parts, severity(alerts[0])[0])
    # A drill and a test pop up too, since they are there to show what a warning would do.
    pops_up = change.get("change") in ("source_down", "test") or change.get("inForce") or drill_alerts
    return Message(parts, 4 if pops_up else 3)
