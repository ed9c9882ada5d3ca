"""The pages of the manual, and YAML as an editor reads it."""

import re
from dataclasses import dataclass
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parents[2]
README = ROOT / "README.md"
PAGES = [README, *sorted(ROOT.glob("docs/**/*.md"))]
FENCED = re.compile(r'(?ms)^```(\w*)(?: title="([^"\n]+)")?( continued)?\n(.*?)^```')


@dataclass(frozen=True)
class Example:
    """A fenced block. Its fence may name a file, as in: ```yaml title="rules.yaml"."""

    page: str
    line: int
    language: str
    file: str | None
    continued: bool
    text: str

    @property
    def place(self):
        return f"{self.page}:{self.line}"


def examples(page):
    text = page.read_text(encoding="utf-8")
    for block in FENCED.finditer(text):
        line = text.count("\n", 0, block.start()) + 1
        yield Example(page.name, line, block[1], block[2], bool(block[3]), block[4])


def blocks(*languages):
    """Return the place and the text of each fenced example in these languages."""
    found = (example for page in PAGES for example in examples(page))
    return {example.place: example.text for example in found if example.language in languages}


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
