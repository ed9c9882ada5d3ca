"""`sunproof new-plugin`."""

from pathlib import Path


def new_plugin(name: Path, /) -> int:
    """Write a working plugin: a device class, a method, a ruleset, a specimen and tests.

    Parameters
    ----------
    name
        A new folder. Its last part names the plugin: letters, digits and hyphens.
    """
    from sunproof.authoring.scaffold import write_plugin
    from sunproof.registry import installed
    from sunproof.reports.terminal import quoted

    names = write_plugin(name, installed())
    print(
        f"Wrote the plugin '{names.name}'. In the environment that holds Sunproof, run:\n\n"
        f"  cd {quoted(name)}\n"
        '  python -m pip install --editable ".[test]"\n'
        "  python -m pytest\n"
        f"  sunproof check src/{names.package}/specimens/{names.name}-example"
    )
    return 0
