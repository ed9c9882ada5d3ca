"""A new plugin, written from the templates beside this module."""

import re
from dataclasses import dataclass
from pathlib import Path
from string import Template

from sunproof.errors import InputError, Location
from sunproof.registry import Registry

_TEMPLATES = Path(__file__).with_name("templates")
_TARGETS = {
    "pyproject.toml": "pyproject.toml",
    "README.md": "README.md",
    "hooks.py": "src/$package/__init__.py",
    "pump.py": "src/$package/pump.py",
    "ruleset.yaml": "src/$package/rulesets/$name-rules.yaml",
    "evidence.yaml": "src/$package/rulesets/$name-evidence.yaml",
    "dossier.yaml": "src/$package/specimens/$name-example/dossier.yaml",
    "points.csv": "src/$package/specimens/$name-example/points.csv",
    "tests.py": "tests/test_$package.py",
}


@dataclass(frozen=True)
class PluginNames:
    """What a plugin is called by Sunproof, by pip and by Python."""

    name: str
    distribution: str
    package: str


def write_plugin(folder: Path, registry: Registry) -> PluginNames:
    """Write a plugin into a new or empty folder, which gives it its name."""
    names = _names(folder, registry)
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise InputError.at(Location(str(folder)), "already exists", "Name a new folder.")
        for source, target in _TARGETS.items():
            path = folder / Template(target).substitute(vars(names))
            path.parent.mkdir(parents=True, exist_ok=True)
            text = (_TEMPLATES / f"{source}.template").read_text(encoding="utf-8")
            path.write_text(Template(text).substitute(vars(names)), encoding="utf-8")
    except OSError as error:
        raise InputError.at(
            Location(str(folder)), f"cannot be written: {error.strerror}", "Name another folder."
        ) from None
    return names


def _names(folder: Path, registry: Registry) -> PluginNames:
    written = folder.resolve().name
    name = re.sub(r"[_ ]", "-", written.lower()).removeprefix("sunproof-")
    if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", name):
        raise InputError.at(
            None,
            f"'{written}' cannot name a plugin",
            "Start with a letter, and use letters, digits and hyphens, as in 'acme-pumps'.",
        )
    # The prefix keeps the package clear of keywords, the standard library and other packages.
    names = PluginNames(name, f"sunproof-{name}", f"sunproof_{name.replace('-', '_')}")
    others = {p.name for p in registry.plugins if p.distribution != names.distribution}
    if name in {"sunproof", "plugins", *others}:
        raise InputError.at(None, f"the name '{name}' is taken", "Choose another.")
    return names
