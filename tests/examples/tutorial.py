"""Follows a tutorial's fenced blocks in one shell.

An `sh` block is run, and a `text` block is what the one before it must print. Any other block is added to the file that
the sentence before it names.
"""
import difflib
import re
import shlex
import subprocess
import sys
from pathlib import Path

BLOCK = re.compile(r"(?:`(?P<file>[\w.]+)`:\n\n)?^```(?P<language>\w+)\n(?P<body>.*?)^```$", re.DOTALL | re.MULTILINE)
END_OF_BLOCK = "=== end of block ===\n"

script = ["set -e"]
expected = {}  # By the number of the `sh` block.
commands = 0
for block in BLOCK.finditer(Path(sys.argv[1]).read_text("utf-8")):
    if block["language"] == "sh":
        script += [block["body"], f"printf %s {shlex.quote(END_OF_BLOCK)}"]
        commands += 1
    elif block["language"] == "text":
        expected[commands - 1] = block["body"]
    else:
        script.append(f"printf '%s\\n' {shlex.quote(block['body'])} >> {block['file']}")
assert expected, "the tutorial shows no output"

run = subprocess.run(["bash", "-c", "\n".join(script)], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, encoding="utf-8")
if run.returncode != 0:
    sys.exit(f"{run.stdout}\na command of the tutorial failed")
printed = run.stdout.split(END_OF_BLOCK)
differences = [line for number, text in expected.items()
               for line in difflib.unified_diff(text.splitlines(True), printed[number].splitlines(True), "shown", "printed")]
if differences:
    sys.exit("".join(differences))
