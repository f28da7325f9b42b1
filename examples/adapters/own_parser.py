#!/usr/bin/env python3
"""Lets the conformance suite judge a parser that has its own output: denbun-conformance --run 'own_parser.py {}'

Print only what your parser gives, under dmdata.jp's names. The suite counts the rest as not offered.
"""
import json
import sys
from dataclasses import dataclass
from xml.etree import ElementTree


@dataclass
class Bulletin:
    kind: str
    is_drill: bool
    is_test: bool
    event: str


def your_parser(path: str) -> Bulletin:
    """Put a call of your own parser here."""
    root = ElementTree.parse(path).getroot()
    status = root.findtext("{*}Control/{*}Status")
    return Bulletin(root.findtext("{*}Control/{*}Title", ""), status == "訓練", status == "試験",
                    root.findtext("{*}Head/{*}EventID", ""))


def status_of(bulletin: Bulletin) -> str:
    if bulletin.is_drill:
        return "訓練"
    return "試験" if bulletin.is_test else "通常"


bulletin = your_parser(sys.argv[1])
print(json.dumps({"type": bulletin.kind, "status": status_of(bulletin), "eventId": bulletin.event or None}))
