"""The pages of the manual, and YAML as an editor reads it."""

import re
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def blocks(*languages):
    """Return the place and the text of each fenced example in these languages."""
    found = {}
    for page in PAGES:
        text = page.read_text(encoding="utf-8")
        for block in re.finditer(r"(?ms)^```(\w*)\n(.*?)^```", text):
            if block[1] in languages:
                line = text.count("\n", 0, block.start()) + 1
                found[f"{page.name}:{line}"] = block[2]
    return found


class _CoreSchema(yaml.CSafeLoader):
    """YAML 1.2: no dates, no base 60, and `no` is a word."""

    yaml_implicit_resolvers = {}  # noqa: RUF012

    def construct_mapping(self, node, deep=False):
        self.flatten_mapping(node)
        return {key.value: self.construct_object(value, True) for key, value in node.value}


for _tag, _pattern in {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "float": r"[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?",
    "merge": r"<<",
}.items():
    _CoreSchema.add_implicit_resolver(
        f"tag:yaml.org,2002:{_tag}", re.compile(f"(?:{_pattern})$"), None
    )


def as_an_editor_reads(text):
    return yaml.load(text, _CoreSchema)
