"""`sunproof check --watch`: judge again whenever a file changes."""

import time
from collections.abc import Callable
from pathlib import Path

from sunproof.cli.options import Options, dossier_name
from sunproof.cli.single import check_one, targets_of
from sunproof.errors import InputError, PluginError
from sunproof.files.listing import files_below
from sunproof.files.memory import Memory, Stamp, stamp_of
from sunproof.reports.terminal import printable, terminal

_PAUSE = 0.25  # s between two looks at the files


def watch(path: Path, options: Options, *, verbose: bool) -> int:
    """Judge a dossier after each change, until Ctrl-C. Unchanged data files are not read again."""
    memory, console = Memory(), terminal()
    while True:
        seen = _inputs_stamp(path, options)
        console.clear()
        try:
            with memory.in_use():
                check_one(path, options, verbose=verbose)
        except (InputError, PluginError) as error:
            print(f"error: {printable(str(error))}")
        print(f"\nWatching {printable(dossier_name(path))}. Stop with Ctrl-C.", flush=True)
        wait_for_change(lambda: _inputs_stamp(path, options), seen)


def wait_for_change(look: Callable[[], Stamp], seen: Stamp) -> None:
    """Return once the files differ from `seen` and have stopped changing."""
    previous = seen
    while True:
        time.sleep(_PAUSE)
        now = look()
        if now != seen and now == previous:
            return
        previous = now


def _inputs_stamp(path: Path, options: Options) -> Stamp:
    """Return the stamp of all that a run may read, without the reports that it writes."""
    inputs = [path]
    if path.suffix.lower() != ".zip":
        folder = path if path.is_dir() else path.parent
        inputs = [folder / name for name in files_below(folder)]
    inputs += [Path(name) for name in options.rulesets]
    inputs += [options.waivers] if options.waivers else []
    written = {target.resolve() for target in targets_of(path, options).values()}
    return stamp_of(file for file in inputs if file.resolve() not in written)
