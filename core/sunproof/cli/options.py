"""What `sunproof check` was asked to do, carried out for one dossier or for a batch."""

import contextlib
import datetime
import functools
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sunproof.errors import InputError, Location
from sunproof.judge.checking import check
from sunproof.judge.waivers import load_waivers
from sunproof.registry import describe, installed
from sunproof.reports import phrases
from sunproof.reports.model import DecisionRule, Report
from sunproof.reports.terminal import one_line, printable, terminal
from sunproof.reports.writing import format_of, write_atomically

_WORST_FIRST = (4, 2, 1, 3, 0)
_WORDS = {0: "compliant", 1: "non-compliant", 2: "unusable", 3: "incomplete", 4: "in error"}
_COLOURS = {0: "green", 1: "red", 2: "magenta", 3: "yellow", 4: "magenta"}


@dataclass(frozen=True, kw_only=True)
class Options:
    """The options of the command."""

    formats: tuple[str, ...]
    output: Path | None
    rulesets: tuple[str, ...]
    decision_rule: DecisionRule
    waivers: Path | None
    date: datetime.date
    advisories: bool

    def judge(self, path: Path, targets: Mapping[str, Path]) -> Report:
        """Judge a dossier, and write its report in each format to that format's file."""
        formats = {name: installed().report_formats.require(name, None) for name in self.formats}
        report = check(
            path,
            rulesets=self.rulesets,
            decision_rule=self.decision_rule,
            waivers=self.waivers,
            date=self.date,
            advisories=self.advisories,
            plots=any(chosen.plots for chosen in formats.values()),
        )
        folder = path if path.is_dir() else path.parent
        inputs = [
            path,
            self.waivers or path,
            *map(Path, self.rulesets),
            *(folder / name for name in report.provenance.files),
        ]
        for target in targets.values():
            if target.exists() and any(p.exists() and target.samefile(p) for p in inputs):
                raise InputError.at(
                    Location(str(target)),
                    "is one of the inputs, so it is not overwritten",
                    "Choose another --output.",
                )
        for name, target in targets.items():
            write_atomically(target, formats[name].render(report))
        return report

    def targets(self, name: str) -> dict[str, Path]:
        """Return each format's file in the output folder."""
        if self.output is None:
            raise InputError.at(
                None, "several reports cannot share standard output", "Add --output FOLDER."
            )
        formats = installed().report_formats
        return {f: self.output / (name + formats.require(f, None).suffix) for f in self.formats}


def check_one(path: Path, options: Options, *, verbose: bool) -> int:
    """Judge one dossier. The console report is printed unless another goes to standard output."""
    output, targets = options.output, {}
    if not options.formats:
        options = replace(
            options, formats=(format_of(output) if output and not output.is_dir() else "console",)
        )
    if len(options.formats) > 1 or (output and output.is_dir()):
        targets = options.targets(_name(path))
    elif output:
        targets = {options.formats[0]: output}
    elif options.formats == ("pdf",) and sys.stdout.isatty():
        raise InputError.at(None, "a terminal cannot show a PDF", "Add --output FILE.")
    with _progress(None):
        report = options.judge(path, targets)
    if targets or options.formats == ("console",):
        from sunproof.reports.console import print_report

        print_report(report, terminal(), verbose=verbose)
        for target in targets.values():
            print(one_line(f"Wrote {target}"))
    else:
        sys.stdout.buffer.write(
            installed().report_formats.require(options.formats[0], None).render(report)
        )
    return report.exit_code


def check_batch(paths: Sequence[Path], options: Options, workers: int | None) -> int:
    """Judge many dossiers and print a row for each."""
    from rich.table import Table
    from rich.text import Text

    from sunproof.judge.batch import run_all

    if options.waivers:
        load_waivers(options.waivers)
    if options.output or options.formats != ("console",):
        options = replace(options, formats=options.formats or ("json",) * bool(options.output))
    else:
        options = replace(options, formats=())
    names = list(_names(paths))
    jobs = [
        (path, options.targets(name) if options.formats else {})
        for path, name in zip(paths, names, strict=True)
    ]
    rows = {}
    with _progress(len(jobs)) as advance:
        for index, outcome in run_all(functools.partial(_row, options), jobs, workers=workers):
            if isinstance(outcome, InputError):
                outcome = (2, "UNUSABLE", str(outcome))
            rows[index] = (
                (4, "ERROR", describe(outcome)) if isinstance(outcome, Exception) else outcome
            )
            advance()
    table = Table(box=None, pad_edge=False)
    table.add_column("Dossier", overflow="fold", min_width=min(max(map(len, names)), 30))
    table.add_column("Verdict, and what stands in its way", overflow="fold")
    for index, (code, verdict, reason) in sorted(rows.items()):
        cell = Text.assemble((verdict, _COLOURS[code]), printable(f"\n{reason}".rstrip()))
        table.add_row(Text(one_line(names[index])), cell)
    codes, console = Counter(code for code, _, _ in rows.values()), terminal()
    console.print(table)
    tally = ", ".join(f"{codes[code]} {word}" for code, word in _WORDS.items() if codes[code])
    console.print(f"\n{phrases.counted(len(rows), 'dossier')}: {tally}.")
    return next(code for code in _WORST_FIRST if codes[code])


def _row(options: Options, job: tuple[Path, Mapping[str, Path]]) -> tuple[int, str, str]:
    report = options.judge(*job)
    findings = [
        f
        for j in report.judgements
        for f in j.findings
        if f.level == "shall" or f.outcome == "error"
    ]
    parts = []
    for outcome in ("error", "fail", "borderline", "missing", "waived"):
        if rules := list(dict.fromkeys(f.rule for f in findings if f.outcome == outcome)):
            parts.append(
                f"{outcome}: {', '.join(rules[:3])}"
                + f" and {len(rules) - 3} more" * (len(rules) > 3)
            )
    return report.exit_code, phrases.verdict_text(report), "\n".join(parts)


def _name(path: Path) -> str:
    whole = path.resolve()
    return (
        whole.name
        if whole.is_dir()
        else whole.parent.name
        if whole.stem.lower() == "dossier"
        else whole.stem
    )


def _names(paths: Sequence[Path]) -> Iterator[str]:
    """Yield a file name for each dossier, numbering those that would be alike."""
    taken = set()
    for path in paths:
        name, number = _name(path), 1
        while name.lower() in taken:
            number += 1
            name = f"{_name(path)}-{number}"
        taken.add(name.lower())
        yield name


@contextlib.contextmanager
def _progress(total: int | None) -> Iterator[Callable[[], None]]:
    """Show a bar on a terminal, which pulses if there is no total."""
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = (BarColumn(), *[MofNCompleteColumn()] * bool(total), TimeElapsedColumn())
    with Progress(
        "Judging", *columns, console=terminal(sys.stderr), transient=True, redirect_stdout=False
    ) as progress:
        task = progress.add_task("", total=total)
        yield lambda: progress.advance(task)
