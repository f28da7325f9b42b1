"""The schema files as the emitters see them."""
import sys
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from pathlib import Path

XS_URI = "http://www.w3.org/2001/XMLSchema"
XS = "{" + XS_URI + "}"
BANNER = "// Generated from xsd/ by scripts/generate-bindings. Do not edit.\n"
# JMA's schemas are flat sequences of named types. Anything else must stop the run, not lose data.
UNSUPPORTED = ("choice", "all", "group", "attributeGroup", "complexContent", "complexType", "simpleType", "restriction")

Name = tuple[str, str]  # Namespace and local name.


@dataclass
class Schema:
    path: Path
    root: ET.Element
    namespace: str
    prefixes: dict[str, str]

    def resolve(self, qualified: str) -> Name:
        prefix, _, local = qualified.rpartition(":")
        return self.prefixes.get(prefix, ""), local

    def name_of(self, element: ET.Element) -> Name:
        return self.resolve(element.attrib["ref"]) if "ref" in element.attrib else (self.namespace, element.attrib["name"])


def particles(complex_type: ET.Element) -> list[ET.Element]:
    """Its elements and wildcards, in order."""
    return [part for part in complex_type.iter() if part.tag in (XS + "element", XS + "any")]


def refuse_unsupported(complex_type: ET.Element) -> None:
    found = [f"nested xs:{tag}" for tag in UNSUPPORTED if complex_type.find(f".//{XS}{tag}") is not None]
    counts = {group.get(bound, "1") for group in complex_type.iter(XS + "sequence") for bound in ("minOccurs", "maxOccurs")}
    if complex_type.get("mixed") == "true" or counts - {"1"}:
        found.append("mixed, optional or repeating content")
    names = [part.get("name") or part.attrib["ref"].rpartition(":")[2] for part in complex_type.iter(XS + "element")]
    if len(set(names)) < len(names) or complex_type.get("abstract") == "true":
        found.append("an abstract type, or one name in two places")
    if found:
        sys.exit(f"{complex_type.get('name')}: {found[0]} is not supported by scripts/generate-bindings")


def load(path: Path) -> Schema:
    root = ET.parse(path).getroot()
    if root.get("elementFormDefault") != "qualified" or root.get("attributeFormDefault") == "qualified":
        sys.exit(f"{path}: elements must be qualified by default, and attributes not")
    for complex_type in root.findall(XS + "complexType"):
        refuse_unsupported(complex_type)
    prefixes = dict(binding for _, binding in ET.iterparse(path, ["start-ns"]))
    return Schema(path, root, root.attrib["targetNamespace"], prefixes)
