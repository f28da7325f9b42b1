"""Changes that JMA could make to the schemas: those that the generator supports, and those at which it must stop."""
import re
import shutil
from pathlib import Path

ROOT = Path(__file__).parents[2]
BUILT_IN = """string normalizedString token language Name NCName NMTOKEN NMTOKENS ID anyURI QName boolean float double decimal
    integer nonPositiveInteger negativeInteger nonNegativeInteger positiveInteger long int short byte unsignedLong unsignedInt
    unsignedShort unsignedByte dateTime date time duration gYear gYearMonth gMonth gMonthDay gDay hexBinary base64Binary""".split()
NEW_BODY = """<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:n="urn:new" targetNamespace="urn:new"
    elementFormDefault="qualified"><xs:element name="Body" type="n:type.Body"/><xs:complexType name="type.Body"><xs:sequence>
    <xs:element name="Depth" type="xs:double"/></xs:sequence></xs:complexType></xs:schema>"""


def element(name, type_name, more='minOccurs="0"'):
    return f'<xs:element name="{name}" type="{type_name}" {more}/>'


def sequence_type(name, particles, more=""):
    return f'<xs:complexType name="type.{name}"><xs:sequence>{particles}</xs:sequence>{more}</xs:complexType>'


def extension_type(name, base, attributes=""):
    return (f'<xs:complexType name="type.{name}"><xs:simpleContent><xs:extension base="{base}">{attributes}</xs:extension>'
            "</xs:simpleContent></xs:complexType>")


def simple_type(name, definition):
    return f'<xs:simpleType name="type.{name}">{definition}</xs:simpleType>'


def restriction(name, base, **facets):
    listed = "".join(f'<xs:{facet} value="{value}"/>' for facet, values in facets.items() for value in values.split())
    return simple_type(name, f'<xs:restriction base="{base}">{listed}</xs:restriction>')


def adding(particles, declarations=""):
    """The particles go at the end of the sequence of the type `owner`."""
    def change(folder, owner):
        path = folder / "jmx_seis.xsd"
        text = path.read_text("utf-8")
        end = text.index("</xs:sequence>", text.index(f'<xs:complexType name="type.{owner}"'))
        text = text[:end] + particles + text[end:]
        path.write_text(text.replace("</xs:schema>", declarations + "</xs:schema>"), "utf-8")
    return change


def adding_type(declarations, more='minOccurs="0"'):
    return adding(element("Novelty", "seis:type.New", more), declarations)


def replacing(pattern, new, file="jmx_seis.xsd"):
    def change(folder, owner):
        text, count = re.subn(pattern, new, (folder / file).read_text("utf-8"), count=1)
        assert count == 1, pattern
        (folder / file).write_text(text, "utf-8")
    return change


def new_namespace(is_imported, file="jmx_novel.xsd"):
    def change(folder, owner):
        (folder / file).write_text(NEW_BODY)
        if is_imported:
            replacing("<xs:import", rf'<xs:import namespace="urn:new" schemaLocation="{file}"/>\g<0>', "jmx.xsd")(folder, owner)
    return change


def for_each_built_in(make):
    return "".join(make(f"Of{number}", "xs:" + name) for number, name in enumerate(BUILT_IN))


A, B = element("A", "xs:int", ""), element("B", "xs:string", "")
REQUIRED_ATTRIBUTE = '<xs:attribute name="unit" type="xs:string" use="required"/>'
SUPPORTED = {
    "an element of each built-in type": adding_type(sequence_type("New", for_each_built_in(element))),
    "repeating and nillable, of each": adding_type(sequence_type("New", for_each_built_in(
        lambda name, base: element(name, base, 'maxOccurs="3" nillable="true"')))),
    "an attribute of each": adding_type(sequence_type("New", "", for_each_built_in(
        lambda name, base: f'<xs:attribute name="{name}" type="{base}"/>'))),
    "simple content that extends each": adding_type(
        sequence_type("New", for_each_built_in(lambda name, base: element(name, "seis:type." + name, 'nillable="true"')))
        + for_each_built_in(lambda name, base: extension_type(name, base, REQUIRED_ATTRIBUTE))),
    "simple content that extends a complex type": adding_type(extension_type("New", "eb:type.Magnitude", REQUIRED_ATTRIBUTE)),
    "an attribute by ref": adding_type(extension_type("New", "xs:string", '<xs:attribute ref="seis:mark" use="required"/>')
                                       + '<xs:attribute name="mark" type="xs:decimal"/>'),
    "OriginTime becomes nillable": replacing('name="OriginTime"', r'\g<0> nillable="true"'),
    "a nillable element with required children": adding_type(
        sequence_type("New", A + element("C", "eb:type.Magnitude", ""), REQUIRED_ATTRIBUTE), 'nillable="true"'),
    "a new body namespace": new_namespace(True),
    "a rename, and other counts": replacing(r'name="OriginTime"(.*?)/>(\s*<xs:element name="ArrivalTime")',
                                            r'name="Origin"\1 maxOccurs="unbounded"/>\2 minOccurs="0"'),
    "a new enumerated value": replacing('<xs:enumeration value="海域"/>', r'\g<0><xs:enumeration value="沿岸"/>'),
    "facets, lists and unions": adding_type(
        sequence_type("New", "".join(element(name, "seis:type." + name) for name in "CDEFGH"))
        + restriction("C", "xs:int", minInclusive="300", maxExclusive="310") + restriction("D", "xs:string", pattern=r"\d{3}[A-F]")
        + restriction("E", "xs:decimal", enumeration="1.5 2.0") + simple_type("F", '<xs:list itemType="xs:double"/>')
        + simple_type("G", '<xs:union memberTypes="xs:date xs:int"/>') + restriction("H", "xs:dateTime")),
    "a type that contains itself, under its own name": adding_type(sequence_type(
        "New", element("New", "seis:type.New") + element("Type", "xs:int"), '<xs:attribute name="type" type="xs:int"/>')),
    "a wildcard before an element, and any attribute": adding_type(sequence_type(
        "New", '<xs:any namespace="##other" processContents="lax" minOccurs="0"/>' + A,
        '<xs:anyAttribute processContents="lax"/>')),
    "a global element by ref, and a local one with no namespace": adding(
        '<xs:element ref="seis:Novelty"/>' + element("Bare", "xs:int", 'form="unqualified"'), element("Novelty", "xs:time", "")),
}
# Each with the words that must name it.
UNSUPPORTED = [
    ("xs:choice", adding(f'<xs:choice minOccurs="0">{A}{B}</xs:choice>')),
    ("xs:all", adding_type(f'<xs:complexType name="type.New"><xs:all>{A}</xs:all></xs:complexType>')),
    ("xs:group", adding('<xs:group ref="seis:G"/>', f'<xs:group name="G"><xs:sequence>{A}</xs:sequence></xs:group>')),
    ("xs:attributeGroup", adding("", f'<xs:attributeGroup name="G">{REQUIRED_ATTRIBUTE}</xs:attributeGroup>')),
    ("xs:sequence inside", adding(f'<xs:sequence minOccurs="0">{A}{B}</xs:sequence>')),
    ('maxOccurs="2" on xs:sequence', adding_type(sequence_type("New", A).replace("<xs:sequence>", '<xs:sequence maxOccurs="2">'))),
    ("anonymous", adding('<xs:element ref="seis:Novelty" minOccurs="0"/>',
                         f'<xs:element name="Novelty"><xs:complexType>{REQUIRED_ATTRIBUTE}</xs:complexType></xs:element>')),
    ("anonymous", adding('<xs:element name="Novelty"><xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType></xs:element>')),
    ("xs:complexContent", adding_type('<xs:complexType name="type.New"><xs:complexContent>'
                                      '<xs:extension base="seis:type.Hypocenter"/></xs:complexContent></xs:complexType>')),
    ("xs:restriction", adding_type(extension_type("New", "eb:type.Magnitude").replace("xs:extension", "xs:restriction"))),
    ('mixed="true"', adding_type(sequence_type("New", A).replace('New"', 'New" mixed="true"'))),
    ('abstract="true"', adding_type(sequence_type("New", A).replace('New"', 'New" abstract="true"'))),
    ('default="1"', adding(element("Novelty", "xs:int", 'default="1"'))),
    ('fixed="m"', adding_type(extension_type("New", "xs:int", '<xs:attribute name="unit" type="xs:string" fixed="m"/>'))),
    ("substitutionGroup", adding("", element("One", "xs:int", "") + element("Two", "xs:int", 'substitutionGroup="seis:One"'))),
    ("xs:anyType", adding(element("Novelty", "xs:anyType"))),
    ("xs:unique", adding('<xs:element name="Novelty" type="seis:type.Hypocenter"><xs:unique name="u"><xs:selector xpath="."/>'
                         '<xs:field xpath="@a"/></xs:unique></xs:element>')),
    ("'A' twice", adding_type(sequence_type("New", A + B + A))),
    ("'A' twice", adding_type(sequence_type("New", A, '<xs:attribute name="A" type="xs:int"/>'))),
    ("'Max-Int'", adding(element("Max-Int", "xs:int"))),
    ("'class'", adding_type(extension_type("New", "xs:int", '<xs:attribute name="class" type="xs:int"/>'))),
    ("whose class would be", adding(element("Novelty", "seis:type.body"), sequence_type("body", A))),
    ("no xs:import", new_namespace(False)),
    ("the namespace jmx::new", new_namespace(True, "jmx_new.xsd")),
    ("type.Absent", adding(element("Novelty", "seis:type.Absent"))),
]


def changed_copy(change, folder, owner="Earthquake"):
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(ROOT / "xsd", folder, copy_function=shutil.copyfile)
    change(folder, owner)
    return folder
