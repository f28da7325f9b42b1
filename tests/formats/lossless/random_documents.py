"""Makes random valid telegrams from a folder of XSDs. It shares no code with denbun."""
from xml.etree import ElementTree
from xml.sax.saxutils import escape

XS = "{http://www.w3.org/2001/XMLSchema}"
NIL = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"'
PIECES = ["震度", "5-", " ", "  ", "\n", "\t", "\r", "<", ">", "&", '"', "'", "\\", "]]>", "{}", "𠮷", "　", "\x7f", "\x85", "\u2028",
          "null", "</Report>", "<?xml "]
VALUES = {"dateTime": ["2030-05-01T12:00:00+09:00", "2030-05-01T03:00:00.250Z"], "duration": ["PT3H", "P1DT12H"],
          "float": ["6.30", "-0", "NaN", "1e3", "+.5"], "int": ["-1", "007"], "integer": ["12345678901234", "+0"],
          "unsignedByte": ["0", "255"], "boolean": ["true", "0"], "gMonthDay": ["--05-01"], "token": ["a b", "x"],
          "anyURI": ["https://example.org/a?b=1&c=2"]}


def escaped(text):
    return escape(text, {'"': "&quot;", "\r": "&#13;", "\n": "&#10;", "\t": "&#9;"})


class Generator:
    def __init__(self, folder, random):
        self.random, self.parts = random, {}
        for path in sorted(folder.glob("*.xsd")):
            root = ElementTree.parse(path).getroot()
            prefixes = dict(binding for _, binding in ElementTree.iterparse(path, ["start-ns"]))
            for part in root:
                self.parts[part.tag, root.get("targetNamespace"), part.get("name")] = (
                    part, {**prefixes, None: root.get("targetNamespace")})

    def find(self, tag, name, scope):
        prefix, _, local = name.rpartition(":")
        return self.parts.get((XS + tag, scope.get(prefix), local))

    def globals_named(self, name):
        return [part for key, part in self.parts.items() if key[::2] == (XS + "element", name)]

    def document(self):
        return '<?xml version="1.0" encoding="UTF-8"?>' + self.element(*self.globals_named("Report")[0], 0)

    def text(self):
        return "".join(self.random.choices(PIECES, k=self.random.randrange(4)))

    def value(self, name, scope):
        if found := self.find("simpleType", name, scope):
            return self.derived(*found)
        built_in = name.partition(":")[2]
        return self.text() if built_in == "string" else self.random.choice(VALUES[built_in])

    def derived(self, simple_type, scope):
        part = simple_type[-1]
        if part.tag == XS + "list":
            return self.value(part.get("itemType"), scope)
        if part.tag == XS + "union":
            member = self.random.choice(part.get("memberTypes", "").split() + part.findall(XS + "simpleType"))
            return self.value(member, scope) if isinstance(member, str) else self.derived(member, scope)
        if len(part) == 0:
            return self.value(part.get("base"), scope)
        return self.random.choice(part).get("value").replace("[A-Z]", "B")

    def count(self, particle, depth):
        least, most = int(particle.get("minOccurs", 1)), int(particle.get("maxOccurs", "1").replace("unbounded", "3"))
        return self.random.randint(least, max(least, min(most, 3))) if self.random.random() < 3 / (depth + 2) else least

    def tags(self, uri, name, attributes, inside):
        prefix = self.random.choice(["", "", "p:"])
        declaration = f'xmlns{":p" if prefix else ""}="{uri}"'
        return f"<{prefix}{name} {declaration} {attributes}>{inside}</{prefix}{name}>"

    def extension(self, uri, depth):
        children = [self.extension("urn:inner", depth + 3) for _ in range(self.random.randrange(4) if depth < 6 else 0)]
        attributes = self.random.choice(["", f'a="{escaped(self.text())}"', 'xmlns:q="urn:q" q:a="1" xml:lang="ja"'])
        return self.tags(uri, self.random.choice("AB"), attributes, "".join(children) or escaped(self.text()))

    def child(self, particle, scope, depth):
        if particle.tag == XS + "element":
            return self.element(particle, scope, depth)
        if particle.get("namespace") == "##other":
            return self.element(*self.random.choice(self.globals_named("Body")), depth)
        return self.extension(particle.get("namespace"), depth)

    def element(self, declaration, scope, depth):
        if declaration.get("ref"):
            declaration, scope = self.find("element", declaration.get("ref"), scope)
        uri, name = scope[None], declaration.get("name")
        if declaration.get("nillable") and self.random.random() < 0.3:
            return self.tags(uri, name, NIL, "")
        found = self.find("complexType", declaration.get("type"), scope)
        if not found:
            return self.tags(uri, name, "", escaped(self.value(declaration.get("type"), scope)))
        definition, scope = found
        attributes = " ".join(f'{use.get("name")}="{escaped(self.value(use.get("type"), scope))}"'
                              for use in definition.iter(XS + "attribute")
                              if use.get("use") == "required" or self.random.random() < 0.5)
        if (extension := definition.find(f"{XS}simpleContent/{XS}extension")) is not None:
            return self.tags(uri, name, attributes, escaped(self.value(extension.get("base"), scope)))
        children = [self.child(particle, scope, depth + 1) for particle in definition.iter()
                    if particle.tag in (XS + "element", XS + "any") for _ in range(self.count(particle, depth))]
        return self.tags(uri, name, attributes, self.random.choice(["", "\n ", "<!-- -->"]).join(children))
