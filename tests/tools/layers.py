"""Usage: layers.py BUILD_FOLDER. With the flags of a layer, a header of that layer is found, and one of a later layer is not."""
import json
import shlex
import subprocess
import sys
from pathlib import Path

HEADERS = [("validation", "xml/tree.hpp"), ("reading", "jmx.hpp"), ("reading", "facade/facade.hpp"),
           ("formats", "json/writer.hpp"), ("alerts", "tracker/facts.hpp"), ("display", "map/land.hpp"),
           ("command", "follow/follower.hpp")]
LAYERS = list(dict.fromkeys(layer for layer, _ in HEADERS))
commands = [entry["command"] for entry in json.loads((Path(sys.argv[1]) / "compile_commands.json").read_text())]

for layer in LAYERS:
    words = shlex.split(next(command for command in commands if f"denbun_{layer}_layer.dir" in command))
    for owner, header in HEADERS:
        probe = f'#if __has_include("{header}")\nfound\n#endif\n'
        output = subprocess.check_output([*words[:words.index("-o")], "-E", "-P", "-xc++", "-"], input=probe, text=True)
        may_include = LAYERS.index(owner) <= LAYERS.index(layer)
        assert ("found" in output) == may_include, f"{layer} {'cannot' if may_include else 'can'} include {header}"
