"""Writes fill.hpp and fill.cpp: one function a complex type, which fills its class from denbun's tree."""
import sys
import xml.etree.ElementTree as ET
from pathlib import Path

from .schemas import BANNER, XS, Schema


def cpp_namespaces(options: Path) -> dict[str, str]:
    rules = [line.split()[1] for line in options.read_text("utf-8").splitlines() if line.startswith("--namespace-map")]
    return dict(rule.split("=") for rule in rules)


def capitalised(name: str) -> str:
    return name[0].upper() + name[1:]


def fill_body(complex_type: ET.Element, schema: Schema) -> list[str]:
    """The statements that fill one class."""
    lines = []
    if complex_type.find(XS + "simpleContent") is not None:
        lines.append("assign(out, node.text);")
    for attribute in complex_type.iter(XS + "attribute"):
        name = attribute.attrib["name"]
        member = capitalised(name)
        lines.append(f'if (const auto* a = node.attribute("{name}")) out.set{member}(make<T::{member}Type>(a->value));')

    # In a tree that has passed the schemas, only a wildcard lets in a child of the same name from another namespace.
    has_wildcard = complex_type.find(f".//{XS}any") is not None
    branches = []
    for element in complex_type.iter(XS + "element"):
        uri, name = schema.name_of(element)
        member = capitalised(name)
        test = f'child.is("{name}", "{uri}")' if has_wildcard else f'child.is("{name}")'
        if element.get("maxOccurs", "1") == "1":
            branches.append(f"if ({test}) out.set{member}(make<T::{member}Type>(child, origins));")
        else:
            branches.append(f"if ({test}) append<T::{member}Type>(out.get{member}(), child, origins);")
    if branches:
        lines.append("for (const xml::Node& child : node.children()) {")
        lines += ["  " + ("else " if index else "") + branch for index, branch in enumerate(branches)]
        lines.append("}")
    return lines


def write_fillers(schemas: list[Schema], options: Path, out: Path) -> None:
    namespaces = cpp_namespaces(options)
    declarations, definitions = [], []
    for schema in schemas:
        if schema.namespace not in namespaces:
            sys.exit(f"{schema.path}: add a --namespace-map for {schema.namespace} to xsd/bindings.options")
        for complex_type in schema.root.findall(XS + "complexType"):
            name = f"{namespaces[schema.namespace]}::{capitalised(complex_type.attrib['name'].removeprefix('type.'))}"
            signature = f"void fill({name}& out, const xml::Node& node, Origins& origins)"
            body = [f"using T = {name};"] + fill_body(complex_type, schema)
            declarations.append(signature + ";\n")
            definitions.append(signature + " {\n" + "".join(f"  {line}\n" for line in body) + "}\n\n")

    includes = "".join(f"#include <{schema.path.stem}.hpp>\n" for schema in schemas)
    opening, closing = "\nnamespace denbun::binding {\n\n", "}  // namespace denbun::binding\n"
    header = f'{BANNER}#pragma once\n\n{includes}\n#include "bindings/origins.hpp"\n{opening}'
    (out / "fill.hpp").write_text(header + "".join(declarations) + "\n" + closing, "utf-8")
    source = f'{BANNER}#include "bindings/make.hpp"\n{opening}'
    (out / "fill.cpp").write_text(source + "".join(definitions) + closing, "utf-8")
