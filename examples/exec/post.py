#!/usr/bin/env python3
"""Posts each alert to ntfy, Discord or Slack. If that fails, so does this script, and denbun runs it again.

    denbun follow --place 静岡県 --exec '/path/to/post.py ntfy|discord|slack URL'
"""
import html
import json
import sys
from collections.abc import Callable
from typing import Any
from urllib.parse import urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

from denbun_message import Message, read_message


class NoRedirects(HTTPRedirectHandler):
    """Python would follow a redirect with a GET, which succeeds and posts nothing."""

    def redirect_request(self, *_: Any) -> None:
        return None


def packed(parts: list[str], fits: Callable[[str], bool]) -> list[str]:
    """The parts in as few posts as the service takes. Nothing is cut away."""
    posts: list[str] = []
    for part in parts:
        if posts and fits(f"{posts[-1]}\n{part}"):
            posts[-1] += f"\n{part}"
            continue
        posts.append("")
        for character in part:
            if not fits(posts[-1] + character):
                posts.append("")
            posts[-1] += character
    return posts


def requests_for(service: str, url: str, message: Message) -> list[Request]:
    headers = {"Content-Type": "application/json", "User-Agent": "denbun"}
    if service == "ntfy":
        # Only the priorities 4 and 5 pop up on a phone. A post of 4,096 bytes or more becomes an attachment.
        headers |= {"Content-Type": "text/plain; charset=utf-8", "Priority": str(message.urgency)}
        bodies = packed(message.parts, lambda post: len(post.encode()) < 4096)
    elif service == "discord":
        # Without this, Discord answers before it knows whether it can take the post.
        address = urlsplit(url)
        url = address._replace(query=f"{address.query}&wait=true".lstrip("&")).geturl()
        posts = packed(message.parts, lambda post: len(post) <= 2000)
        bodies = [json.dumps({"content": post, "allowed_mentions": {"parse": []}}) for post in posts]
    else:
        posts = packed(message.parts, lambda post: len(post) <= 4000)
        bodies = [json.dumps({"text": html.escape(post, quote=False)}) for post in posts]
    return [Request(url, body.encode(), headers) for body in bodies]


if len(sys.argv) != 3 or sys.argv[1] not in ("ntfy", "discord", "slack"):
    sys.exit("usage: post.py ntfy|discord|slack URL")
try:
    for request in requests_for(sys.argv[1], sys.argv[2], read_message()):
        build_opener(NoRedirects).open(request, timeout=20).close()
except (OSError, ValueError) as error:
    sys.exit(f"post.py: cannot post: {error}")
