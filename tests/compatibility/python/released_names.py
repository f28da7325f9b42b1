"""Lists the public names of the Python package, as the rows of names.tsv. Run it to print those that the file lacks."""
import dataclasses
import enum
import inspect
import re
from pathlib import Path

import denbun

MODULES = [denbun, denbun.alerts, denbun.earthquakes, denbun.places, denbun.tsunamis, denbun.values, denbun.volcanoes]
MOVED = {denbun.volcanoes: ["TimePrecision"]}  # Defined elsewhere now, and still offered here.


def parameters(function):
    return [name for name in inspect.signature(function).parameters if name != "self"]


def members(cls):
    """Each list may grow only at its end."""
    if issubclass(cls, enum.Enum):
        yield "values", [f"{member.name}={member}" for member in cls]
    elif dataclasses.is_dataclass(cls):
        yield "fields", [re.sub(r"\w+\.| ", "", f"{field.name}:{inspect.formatannotation(field.type)}")
                         for field in dataclasses.fields(cls) if not field.name.startswith("_")]
    for name, member in vars(cls).items():
        if inspect.isfunction(member) and not name.startswith("_"):
            yield name, parameters(member)
        elif hasattr(member, "__get__") and not name.startswith("_") and not inspect.ismemberdescriptor(member):
            yield name, []


def today():
    rows = {}
    for module in MODULES:
        own = [name for name, value in vars(module).items() if getattr(value, "__module__", "") == module.__name__]
        own += MOVED.get(module, [])
        for name in getattr(module, "__all__", own):
            value = getattr(module, name)
            if name.startswith("_"):
                continue
            rows[f"{module.__name__}.{name}"] = parameters(value) if inspect.isfunction(value) else []
            if inspect.isclass(value) and (name in own or "._" in value.__module__):
                rows.update({f"{module.__name__}.{name}.{member}": words for member, words in members(value)})
    return rows


def released():
    rows = (line.split() for line in (Path(__file__).parent / "names.tsv").read_text().splitlines()[1:])
    return {name: words for name, *words in rows}


if __name__ == "__main__":
    for name in sorted(today().keys() - released().keys()):
        print(f"{name}\t{' '.join(today()[name])}".rstrip())
