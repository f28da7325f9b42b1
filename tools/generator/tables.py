"""Writes tables.cpp: the content models, attributes and simple types, as the structs of src/validation/xml/content_model.hpp.

What the structs cannot state becomes a type for which no text is plainly valid, so that Xerces judges it.
"""
import itertools
import json
import re
import xml.etree.ElementTree as ET
from pathlib import Path

from .schemas import BANNER, XS, XS_URI, Name, Schema, particles

UNSUPPORTED = "{Lexical::unsupported}"
BUILT_IN = {
    "string": "{Lexical::text}",
    "token": "{Lexical::token}",
    "anyURI": "{Lexical::uri}",
    "dateTime": "{Lexical::date_time}",
    "duration": "{Lexical::duration}",
    "float": "{Lexical::floating}",
    "integer": "{Lexical::integer, -999'999'999, 999'999'999}",
    "int": "{Lexical::integer, -999'999'999, 999'999'999}",
    "unsignedByte": "{Lexical::integer, 0, 255}",
}


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def words_of(pattern: str) -> list[str]:
    """Every word of a pattern such as CC[A-Z]; none of any other kind."""
    match = re.fullmatch(r"([A-Za-z0-9]*)\[([A-Z])-([A-Z])\]", pattern)
    return [match[1] + chr(code) for code in range(ord(match[2]), ord(match[3]) + 1)] if match else []


def is_plain(declaration: ET.Element, *allowed: str) -> bool:
    """Whether it has a named type and nothing, such as a default or a key, that the tables would leave out."""
    return ("type" in declaration.attrib and set(declaration.attrib) <= {"name", "type", *allowed}
            and all(child.tag == XS + "annotation" for child in declaration))


class Tables:
    def __init__(self, schemas: list[Schema]) -> None:
        self.lines: list[str] = []
        self.constants: dict[tuple[str, str], str] = {}
        self.models: dict[Name, str] = {}
        self.declarations: list[str] = []
        self.definitions: dict[str, dict[Name, tuple[Schema, ET.Element]]] = {
            tag: {(schema.namespace, part.attrib["name"]): (schema, part)
                  for schema in schemas for part in schema.root.findall(XS + tag)}
            for tag in ("element", "complexType", "simpleType")}

    def constant(self, cpp_type: str, value: str, suffix: str = "") -> str:
        """The name of a constant; equal ones are shared."""
        if (cpp_type, value) not in self.constants:
            name = f"c{len(self.constants)}"
            self.constants[cpp_type, value] = name
            self.lines.append(f"constexpr {cpp_type} {name}{suffix} = {value};")
        return self.constants[cpp_type, value]

    def array(self, cpp_type: str, items: list[str]) -> str:
        return self.constant(cpp_type, "{" + ",".join("\n    " + item for item in items) + "}", "[]") if items else "{}"

    def words(self, words: list[str]) -> str:
        return self.array("std::string_view", [quoted(word) for word in words])

    def simple(self, name: Name) -> str:
        if name[0] == XS_URI:
            return "&" + self.constant("SimpleType", BUILT_IN.get(name[1], UNSUPPORTED))
        return self.derived(*self.definitions["simpleType"][name])

    def derived(self, schema: Schema, simple_type: ET.Element) -> str:
        part = simple_type[-1]
        value = UNSUPPORTED
        if part.tag == XS + "list" and schema.resolve(part.get("itemType", "")) == (XS_URI, "string"):
            value = BUILT_IN["string"]
        elif part.tag == XS + "union":
            members = [self.simple(schema.resolve(member)) for member in part.get("memberTypes", "").split()]
            members += [self.derived(schema, inner) for inner in part.findall(XS + "simpleType")]
            value = f"{{Lexical::choice, 0, 0, {{}}, {self.array('const SimpleType*', members)}}}"
        elif schema.resolve(part.get("base", "")) in ((XS_URI, "string"), (XS_URI, "token")):
            facets = {facet.tag for facet in part}
            values = [facet.get("value", "") for facet in part]
            words = values if facets == {XS + "enumeration"} else []
            if facets == {XS + "pattern"}:
                words = list(itertools.chain(*map(words_of, values)))
            value = f"{{Lexical::word, 0, 0, {self.words(words)}}}"
        return "&" + self.constant("SimpleType", value)

    def opaque_model(self) -> str:
        return "&" + self.constant("ContentModel", f"{{{{}}, {{}}, false, {self.simple((XS_URI, ''))}}}")

    def model(self, name: Name) -> str:
        if name not in self.definitions["complexType"]:
            return "&" + self.constant("ContentModel", f"{{{{}}, {{}}, false, {self.simple(name)}}}")
        if name not in self.models:
            model = f"model{len(self.models)}"
            self.models[name] = model  # First, since a type may contain itself.
            self.declarations.append(f"extern const ContentModel {model};  // {name[1]}")
            schema, definition = self.definitions["complexType"][name]
            slots = [self.slot(schema, part, rank) for rank, part in enumerate(particles(definition))]
            uses = [self.attribute(schema, part) for part in definition.iter(XS + "attribute")]
            extension = definition.find(f"{XS}simpleContent/{XS}extension")
            text = "nullptr" if extension is None else self.simple(schema.resolve(extension.attrib["base"]))
            is_open = str(definition.find(f".//{XS}anyAttribute") is not None).lower()
            members = [self.array("Slot", slots), self.array("AttributeUse", uses), is_open, text]
            self.lines.append(f"constinit const ContentModel {model} = {{{', '.join(members)}}};")
        return "&" + self.models[name]

    def attribute(self, schema: Schema, attribute: ET.Element) -> str:
        is_stated = is_plain(attribute, "use") and attribute.get("use") != "prohibited"
        name = schema.resolve(attribute.attrib["type"]) if is_stated else (XS_URI, "")
        is_required = str(attribute.get("use") == "required").lower()
        return f"{{{quoted(attribute.attrib['name'])}, {self.simple(name)}, {is_required}}}"

    def slot(self, schema: Schema, part: ET.Element, rank: int) -> str:
        counts = f"{rank}, {part.get('minOccurs', '1')}, {part.get('maxOccurs', '1').replace('unbounded', 'SIZE_MAX')}"
        if part.tag == XS + "any":
            listed = part.get("namespace", "##any")
            exclusions: dict[str, list[str]] = {"##any": [], "##other": ["", schema.namespace]}
            excluded = exclusions.get(listed)
            named = [{"##local": "", "##targetNamespace": schema.namespace}.get(uri, uri) for uri in listed.split()]
            uris = self.words(named if excluded is None else excluded)
            return f'{{"", {uris}, {str(excluded is not None).lower()}, {counts}}}'
        uri, name = schema.name_of(part)
        owner, declaration = self.definitions["element"][uri, name] if "ref" in part.attrib else (schema, part)
        content = (self.model(owner.resolve(declaration.attrib["type"]))
                   if is_plain(declaration, "minOccurs", "maxOccurs", "nillable") else self.opaque_model())
        is_nillable = str(declaration.get("nillable") == "true").lower()
        return f"{{{quoted(name)}, {self.words([uri])}, false, {counts}, {content}, {is_nillable}}}"


def write_tables(schemas: list[Schema], out: Path) -> None:
    tables = Tables(schemas)
    elements = tables.array("Slot", [tables.slot(schema, part, 0) for schema, part in tables.definitions["element"].values()])
    (out / "tables.cpp").write_text("\n".join([
        BANNER + '#include "xml/content_model.hpp"\n\nnamespace denbun::xml {\nnamespace tables {\n',
        *tables.declarations, "", *tables.lines, "\n}  // namespace tables\n",
        f"constinit const ContentModels built_in_models = {{{{tables::{elements}}}}};\n",
        "}  // namespace denbun::xml\n"]), "utf-8")
