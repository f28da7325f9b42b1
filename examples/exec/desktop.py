#!/usr/bin/env python3
"""Shows each alert as a desktop notification. It needs notify-send (Debian: libnotify-bin).

    denbun follow --place 静岡県 --exec /path/to/desktop.py
"""
import html
import subprocess
import sys

from denbun_message import read_message

message = "\n".join(read_message().parts)
if message:
    body = html.escape(message, quote=False)  # A notification's body is markup.
    sys.exit(subprocess.run(["notify-send", "--urgency=critical", "--", "denbun", body]).returncode)
