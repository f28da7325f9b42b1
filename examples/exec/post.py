#!/usr/bin/env python3
"""Posts each alert to ntfy, Discord or Slack. If that fails, so does this script, and denbun runs it again.

    denbun follow --place 静岡県 --exec '/path/to/post.py ntfy|discord|slack URL'
"""
import html
import json
import sys
from urllib.request import Request, urlopen

from denbun_message import read_message


def shortened(message: str, most: int) -> str:
    return message if len(message) <= most else message[:most - 1] + "…"


def body_for(service: str, message: str) -> tuple[str, str]:
    """The content type and the body."""
    if service == "ntfy":
        return "text/plain; charset=utf-8", shortened(message, 1300)  # Over 4 kB, ntfy makes an attachment of it.
    if service == "discord":
        return "application/json", json.dumps({"content": shortened(message, 2000), "allowed_mentions": {"parse": []}})
    return "application/json", json.dumps({"text": html.escape(message, quote=False)})


if len(sys.argv) != 3 or sys.argv[1] not in ("ntfy", "discord", "slack"):
    sys.exit("usage: post.py ntfy|discord|slack URL")
message = read_message()
if message:
    content_type, body = body_for(sys.argv[1], message)
    try:
        urlopen(Request(sys.argv[2], body.encode(), {"Content-Type": content_type, "User-Agent": "denbun"}), timeout=20).close()
    except (OSError, ValueError) as error:
        sys.exit(f"post.py: cannot post: {error}")
