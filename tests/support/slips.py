"""The gross slips that no evidence could reveal, each with its reason."""

from pathlib import Path

import yaml

EXCUSED = {
    specimen: reasons
    for path in sorted((Path(__file__).parents[1] / "whole/excused_slips").glob("*.yaml"))
    for specimen, reasons in (yaml.safe_load(path.read_text(encoding="utf-8")) or {}).items()
}
