"""Write the manual's rule reference from the built-in rulesets: python tools/reference.py."""

from pathlib import Path

from sunproof.authoring.reference import reference
from sunproof.registry import installed
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import compile_ruleset

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs/reference/ruleset-reference.md"


def page() -> str:
    """Return the page, with the rulesets in order of family."""
    registry = installed()
    paths = [*ROOT.glob("core/**/rulesets/*.yaml"), *sorted(ROOT.glob("rulesets/*/*.yaml"))]
    return reference([compile_ruleset(flatten(path.stem, registry), registry) for path in paths])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
