"""`sunproof init`."""

from pathlib import Path

from sunproof.errors import InputError, Location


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
    from sunproof.drafting.draft import draft
    from sunproof.drafting.holdings import find_holdings
    from sunproof.drafting.plan import make_plan
    from sunproof.drafting.sources import GUESSED_UNIT
    from sunproof.registry import installed
    from sunproof.reports.terminal import one_line
    from sunproof.rules.inheritance import is_file

    for name in MANIFESTS:
        if (folder / name).exists() or (folder / name).is_symlink():
            raise InputError.at(
                Location(str(folder / name)), "exists already", "Move it away to start again."
            )
    registry = installed()
    holdings, passed = find_holdings(folder, registry.table_readers)
    for reason in passed:
        print(f"Passed over {one_line(reason)}")
    plan = make_plan(holdings, registry, device=device, method=method, ruleset=ruleset)
    reference = _within(Path(ruleset), folder) if ruleset and is_file(ruleset) else None
    text = draft(plan, registry, folder.resolve().name, reference)
    path = folder / MANIFESTS[0]
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise InputError.at(
            Location(str(path)),
            f"cannot be written: {error.strerror}",
            "Check the folder's rights.",
        ) from None
    print(one_line(f"Wrote {path}: class {plan.device}, ruleset {plan.ruleset.id}"))
    for fit in plan.tests:
        files = ", ".join(fit.holding.patterns)
        print(f"  {one_line(files)}: {fit.declaration.name}, {len(fit.matches)} channels")
    for holding in plan.unused:
        print(f"  {one_line(', '.join(holding.patterns))}: not used")
    for heading, mark in (
        ("Fill in", "REQUIRED"),
        ("The files state no unit; confirm", GUESSED_UNIT),
    ):
        lines = enumerate(text.splitlines(), 1)
        if marked := [(n, line) for n, line in lines if mark in line and not line.startswith("#")]:
            print(
                f"\n{heading}:", *(f"  line {n}: {one_line(line)}" for n, line in marked), sep="\n"
            )
    print(f"\nCheck each line marked GUESS, then run: sunproof check {one_line(str(folder))}")
    print("If this is another test, delete the file and give --device, --method or --ruleset.")
    if plan.rivals:
        print(f"The columns also fit the methods {', '.join(plan.rivals[:6])}.")
    return 0


def _within(ruleset: Path, folder: Path) -> str:
    if not ruleset.resolve().is_relative_to(folder.resolve()):
        raise InputError.at(
            Location(str(ruleset)),
            "lies outside the folder",
            "Copy it in, so the dossier can name it.",
        )
    return ruleset.resolve().relative_to(folder.resolve()).as_posix()
