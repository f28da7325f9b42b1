"""Usage: verdicts.py DENBUN COUNT FOLDER...

On seeded byte mutants of the folders' telegrams, the command, the library and `xmllint --schema` give one verdict, but
for the differences that docs/validation.md lists. Half of the mutants are changed in the declaration or round the root.
"""
import collections
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import denbun

SCHEMA = Path(__file__).resolve().parents[2] / "xsd/jmx.xsd"
LARGEST = 20_000
CODE_TELEGRAM = b"37 03 00 300501120010 C11 9999="
SNIPPETS = [b" ", b"\n", b"\r", b"\t", b"\v", b"\x03", b"\0", b"\xef\xbb\xbf", b"\xff", b"<", b">", b"&", b"&#x;", b"&#48;",
            b'"', b"'", b"-", b"=", b"?", b"1", b"6", b"x", b":", b"]]>", b"<!-- c -->", b"<!-- - -- -->", b"<!--", b"<?note x?>",
            b"<?XML x?>", b'<?xml version="1.0"?>', b"<![CDATA[ ]]>", b"<a/>", b"</Report>", b"<!-- </Report> -->", b"NNNN",
            b' standalone="yes"', b' standalone="no"', b"VXSE53 RJTD 010300\n", CODE_TELEGRAM]


def mutate(xml, rng):
    root_start, root_end = xml.index(b"<Report"), xml.rindex(b">") + 1
    for _ in range(rng.choice([1, 1, 1, 2])):
        edges = [0, root_start, root_end, len(xml), rng.randrange(root_start + 8), rng.randrange(root_start + 8),
                 rng.randrange(root_end - 9, root_end + 1)]
        at = rng.choice(edges) if rng.random() < 0.5 else rng.randrange(len(xml))
        new = rng.choice([b"", bytes([rng.randrange(256)]), rng.choice(SNIPPETS), rng.choice(SNIPPETS)])
        xml = xml[:at] + new + xml[at + (rng.choice([0, 0, 1]) if new else rng.choice([1, 1, 2, 5])):]
    return xml


def known_difference(xml, verdict, diagnostics, libxml2_says):
    """The row of docs/validation.md that explains why libxml2 disagrees, or None."""
    if verdict == "not validated":
        return "a body with no schema"
    if verdict == "valid":
        is_about_padding = re.search(r"'(\s[^']*|[^']*\s)' is not a valid value of", libxml2_says)
        return "white space around a value" if is_about_padding else None
    first = diagnostics[0]
    if re.search(rb"</Report>[^<]*(<[^>]*>[^<]*)?\0", xml):
        return "a zero byte after the root"
    if first.id == "input.encoding" and "declares" in first.message:
        return "another spelling of the encoding"
    declaration = xml[:xml.find(b"?>")]
    if re.search(rb'version="1\.(|[2-9]|\d\d+)"', declaration):
        return "another version"
    if b'"standalone' in declaration:
        return "no space before standalone"
    if "namespace error" in libxml2_says:
        return "a breach of the namespace rules"
    return "a float with no exponent" if re.search(r"'[\d.+-]+[eE][+-]?'", first.message) else None


def verdicts_of_command(command, files):
    """A file of several pieces is valid only if each is."""
    lines = subprocess.run([command, "validate", *files], capture_output=True, text=True).stdout.splitlines()
    words = collections.defaultdict(list)
    for line in lines:
        name, word = line.split(": ")
        words[name].append(word)
    return [next((word for word in ("invalid", "not validated") if word in words[str(file)]), words[str(file)][0])
            for file in files]


def main():
    command, count = sys.argv[1], int(sys.argv[2])
    seeds = [path.read_bytes() for folder in sys.argv[3:] for path in sorted(Path(folder).glob("*.xml"))
             if path.stat().st_size < LARGEST]
    seeds = [xml for xml in seeds if denbun.validate(xml).verdict == "valid"]
    rng = random.Random(19)
    tally = collections.Counter()
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{number}.xml") for number in range(count)]
        for file in files:
            file.write_bytes(mutate(rng.choice(seeds), rng))
        xmllint = ["xmllint", "--nonet", "--noout", "--schema", SCHEMA]
        accepted = set(re.findall(rb"^(\S+) validates$", subprocess.run([*xmllint, *files], capture_output=True).stderr, re.M))
        for file, of_command in zip(files, verdicts_of_command(command, files)):
            xml = file.read_bytes()
            library = denbun.validate(xml)
            of_libxml2 = "valid" if bytes(file) in accepted else "invalid"
            outcome = library.verdict
            if of_command != library.verdict:
                # The command judges each telegram of a series, and the library sees one document.
                is_series = CODE_TELEGRAM in xml and "valid" not in (of_command, library.verdict, of_libxml2)
                outcome = "a second telegram" if is_series else None
            elif (of_libxml2 == "valid") != (library.verdict == "valid"):
                said = subprocess.run([*xmllint, file], capture_output=True, text=True, errors="replace").stderr
                outcome = known_difference(xml, library.verdict, library.diagnostics, said)
            if outcome is None:
                print(f"{file.name}: command {of_command}, library {library.verdict}, libxml2 {of_libxml2}",
                      library.diagnostics[:1], xml[:70], xml[-30:])
            tally[outcome or "DISAGREE"] += 1
    print(dict(tally))
    return 1 if tally["DISAGREE"] or min(tally["valid"], tally["invalid"]) < count / 20 else 0


sys.exit(main())
