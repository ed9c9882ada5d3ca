"""A plugin that installs standards for kettles, on which files can build."""

from pathlib import Path

from sunproof.hooks import hookimpl


@hookimpl
def sunproof_rulesets():
    return [Path(__file__).with_name("kettle_rulesets")]
