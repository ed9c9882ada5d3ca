"""`sunproof init`."""

from pathlib import Path
from typing import TYPE_CHECKING

from sunproof.errors import InputError, Location

if TYPE_CHECKING:
    from sunproof.drafting.plan import Plan

_MOST_RIVALS = 6


def init(
    folder: Path = Path(),
    /,
    *,
    ruleset: str | None = None,
    device: str | None = None,
    method: str | None = None,
) -> int:
    """Start a dossier.yaml for a folder of data files. It never overwrites one.

    Parameters
    ----------
    folder
        The folder that holds the files.
    ruleset
        The ruleset to write it for; by default a guess.
    device
        The device class; by default a guess.
    method
        The test method that the files are for; by default a guess.
    """
    from sunproof.dossier.opening import MANIFESTS
    from sunproof.drafting.draft import draft, open_draft
    from sunproof.drafting.groups import find_groups
    from sunproof.drafting.plan import NothingSuggested, make_plan
    from sunproof.registry import installed
    from sunproof.reports.terminal import one_line, quoted
    from sunproof.rules.inheritance import is_file

    for name in MANIFESTS:
        if (folder / name).exists() or (folder / name).is_symlink():
            raise InputError.at(
                Location(str(folder / name)), "exists already", "Move it away to start again."
            )
    registry = installed()
    groups, passed_over = find_groups(folder, registry.table_readers)
    for reason in passed_over:
        print(f"Passed over {one_line(reason)}")
    path = folder / MANIFESTS[0]
    try:
        plan = make_plan(groups, registry, device=device, method=method, ruleset=ruleset)
    except NothingSuggested as nothing:
        problem = nothing.problems[0]
        _create(path, open_draft(groups, registry, folder.resolve().name))
        print(one_line(f"Wrote {path}, with the device and the test left open: {problem.message}."))
        print(f"Fill it in, or delete it for a fuller draft. {problem.cure}")
        return 0
    reference = _within(Path(ruleset), folder) if ruleset and is_file(ruleset) else None
    text = draft(plan, registry, folder.resolve().name, reference)
    _create(path, text)
    _print_plan(plan, path)
    _print_open_lines(text)
    print(f"\nCheck each line marked GUESS, then run: sunproof check {one_line(quoted(folder))}")
    print("If this is another test, delete the file and give --device, --method or --ruleset.")
    if plan.rivals:
        print(f"The columns also fit the methods {', '.join(plan.rivals[:_MOST_RIVALS])}.")
    return 0


def _create(path: Path, text: str) -> None:
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise InputError.at(
            Location(str(path)),
            f"cannot be written: {error.strerror}",
            "Check the folder's rights.",
        ) from None


def _print_plan(plan: "Plan", path: Path) -> None:
    from sunproof.reports.phrases import counted
    from sunproof.reports.terminal import one_line

    print(one_line(f"Wrote {path}: class {plan.device}, ruleset {plan.ruleset.id}"))
    for test in plan.tests:
        for each in (test, *test.further):
            channels = counted(len(each.matches), "channel")
            print(f"  {one_line(each.group.title)}: {test.method}, {channels}")
    for group in plan.unused:
        print(f"  {one_line(group.title)}: not used")


def _print_open_lines(text: str) -> None:
    """List the lines of a draft that the user must fill in or confirm."""
    from sunproof.drafting.sources import BY_VALUES, GUESSED_UNIT
    from sunproof.drafting.template import NEEDED
    from sunproof.reports.terminal import one_line

    headings = {
        "REQUIRED": "Fill in",
        NEEDED: "For results, also fill in",
        BY_VALUES: "No heading names these channels; confirm",
        GUESSED_UNIT: "The files state no unit; confirm",
    }
    unlisted = {n: line for n, line in enumerate(text.splitlines(), 1) if not line.startswith("#")}
    for mark, heading in headings.items():
        # Several tests may have the same line. It is shown once, with all its numbers.
        marked: dict[str, list[str]] = {}
        for number in [number for number, line in unlisted.items() if mark in line]:
            marked.setdefault(one_line(unlisted.pop(number)), []).append(str(number))
        if marked:
            print(f"\n{heading}:")
        for line, numbers in marked.items():
            word = "lines" if len(numbers) > 1 else "line"
            print(f"  {word} {', '.join(numbers)}: {line}")


def _within(ruleset: Path, folder: Path) -> str:
    """Return a ruleset file's name relative to the dossier's folder."""
    if not ruleset.resolve().is_relative_to(folder.resolve()):
        raise InputError.at(
            Location(str(ruleset)),
            "lies outside the folder",
            "Copy it in, so the dossier can name it.",
        )
    return ruleset.resolve().relative_to(folder.resolve()).as_posix()
