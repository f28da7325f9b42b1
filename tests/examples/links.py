"""Checks that each link between the manual's pages, and each page that the code names, leads somewhere."""
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


broken = []
for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            broken.append(f"{page.name}: {name}#{anchor}")
for source in ROOT.glob("src/**/*"):
    if source.suffix in (".h", ".hpp", ".cpp", ".py"):
        named = re.findall(r"docs/[\w-]+\.md", source.read_text("utf-8"))
        broken += [f"{source.name}: {name}" for name in named if not (ROOT / name).exists()]
if broken:
    sys.exit("\n".join(broken))
