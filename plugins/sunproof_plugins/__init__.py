"""The built-in device families. They use the same hooks and public API as anyone's plugin."""

from pathlib import Path


def bundled(kind: str, family: str) -> Path:
    """Return a family's folder of `rulesets` or `specimens`: in the wheel, or in the checkout."""
    package = Path(__file__).parent
    checkout = package.parent.parent
    return (checkout if package.parent.name == "plugins" else package / "bundled") / kind / family
