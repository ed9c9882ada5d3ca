"""`sunproof check` on many dossiers."""

import functools
import itertools
import warnings
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sunproof.cli import warn
from sunproof.cli.options import Options, dossier_name
from sunproof.cli.progress import progress
from sunproof.dossier.nested import unread_dossiers
from sunproof.errors import InputError, Location
from sunproof.judge.certifier import CertifierFile, certifier_file
from sunproof.judge.workers import run_in_processes
from sunproof.reports.batch_summary import BatchEntry, batch_entry, summary_csv, summary_json
from sunproof.reports.console import COLOURS
from sunproof.reports.console_page import ConsolePage
from sunproof.reports.phrases import counted, listed
from sunproof.reports.standing import LABELS
from sunproof.reports.terminal import terminal
from sunproof.reports.unusable import error_report
from sunproof.reports.verdicts import warnings_of
from sunproof.reports.writing import write_atomically

_WORST_FIRST = (4, 2, 1, 3, 0)
_WORDS = {0: "compliant", 1: "non-compliant", 2: "unusable", 3: "incomplete", 4: "in error"}
_SUMMARIES = {".json": summary_json, ".csv": summary_csv}
_MOST_RULES = 3


@dataclass(frozen=True)
class _Job:
    """One dossier, and the file for its report in each format."""

    path: Path
    targets: Mapping[str, Path]


def check_batch(
    paths: Sequence[Path], options: Options, workers: int | None, summaries: Sequence[Path]
) -> int:
    """Judge many dossiers, print an entry for each, and write the summaries."""
    certifier = certifier_file(options.waivers)
    if options.output is None and options.formats == ("console",):
        options = replace(options, formats=())
    elif options.output and not options.formats:
        options = replace(options, formats=("json",))
    jobs = [
        _Job(path, options.targets(name) if options.formats else {})
        for path, name in zip(paths, report_names(paths), strict=True)
    ]
    for summary in summaries:
        _check_summary(summary, jobs, options)
    entries = _run(jobs, options, workers)
    _print(entries)
    for summary in summaries:
        write_atomically(summary, _SUMMARIES[summary.suffix.lower()](entries))
    for warning in _shared_entries(certifier, entries):
        warn(warning)
    codes = {entry.exit_code for entry in entries}
    return next(code for code in _WORST_FIRST if code in codes)


def report_names(paths: Sequence[Path]) -> list[str]:
    """Return a file name for each dossier. Namesakes get a number that makes no other's name."""
    own = [dossier_name(path) for path in paths]
    reserved = {name.casefold() for name in own}
    taken: set[str] = set()
    names = []
    for name in own:
        if name.casefold() in taken:
            numbered = (f"{name}-{number}" for number in itertools.count(2))
            name = next(other for other in numbered if other.casefold() not in reserved | taken)
        taken.add(name.casefold())
        names.append(name)
    return names


def _check_summary(summary: Path, jobs: Sequence[_Job], options: Options) -> None:
    place = Location(str(summary))
    if summary.suffix.lower() not in _SUMMARIES:
        raise InputError.at(place, "its name shows no format", "End it in .json or .csv.")
    for job in jobs:
        options.refuse_to_replace_an_input(summary, job.path, ())
        folder = job.path if job.path.is_dir() or job.path.suffix == ".zip" else job.path.parent
        in_dossier = summary.exists() and summary.resolve().is_relative_to(folder.resolve())
        if in_dossier or summary.resolve() in (target.resolve() for target in job.targets.values()):
            raise InputError.at(
                place, f"belongs to the dossier {job.path}", "Choose another --summary."
            )


def _run(jobs: Sequence[_Job], options: Options, workers: int | None) -> list[BatchEntry]:
    entries = {}
    with progress(len(jobs)) as advance:
        for index, outcome in run_in_processes(functools.partial(_judged, options), jobs, workers):
            job = jobs[index]
            if isinstance(outcome, Exception):
                # A process that died wrote no error report of its own.
                options.write_error(job.path, job.targets, outcome)
                report = error_report(dossier_name(job.path), outcome, options.date)
                outcome = batch_entry(str(job.path), report)
                outcome = replace(outcome, not_judged=_inside(job.path, {}))
            written = tuple(str(target) for target in job.targets.values() if target.exists())
            entries[index] = replace(outcome, reports=written)
            advance()
    return [entries[index] for index in range(len(jobs))]


def _judged(options: Options, job: _Job) -> BatchEntry:
    with warnings.catch_warnings(record=True) as caught:
        report = options.judge(job.path, job.targets)
    return replace(
        batch_entry(str(job.path), report),
        not_judged=_inside(job.path, report.provenance.files),
        warnings=(*warnings_of(report, idle=False), *(str(warning.message) for warning in caught)),
    )


def _inside(path: Path, read: Mapping[str, str]) -> tuple[str, ...]:
    return tuple(str(path / inner) for inner in unread_dossiers(path, read))


def _print(entries: Sequence[BatchEntry]) -> None:
    console = terminal()
    page = ConsolePage(console.width)
    width = max(len(entry.verdict) for entry in entries) + 2
    for entry in entries:
        colour = COLOURS.get(entry.verdict, COLOURS["error"])
        page.line(entry.path, lead=entry.verdict.upper().ljust(width), tone=f"bold {colour}")
        for label, text in _details(entry):
            page.line(text, width, lead=f"{label}: ", tone="dim")
    codes = Counter(entry.exit_code for entry in entries)
    tally = ", ".join(f"{codes[code]} {word}" for code, word in _WORDS.items() if codes[code])
    page.heading(f"{counted(len(entries), 'dossier')}: {tally}.")
    if inner := sum(len(entry.not_judged) for entry in entries):
        page.line(f"Not judged, as inside another's folder: {counted(inner, 'dossier')}.")
    page.print_to(console)


def _details(entry: BatchEntry) -> Iterator[tuple[str, str]]:
    yield "remarks", ", ".join(entry.remarks)
    yield "rules", ", ".join(entry.rulesets)
    yield from (("error", error) for error in entry.errors)
    yield LABELS["doubt"].word, _first_few(entry.in_doubt)
    yield LABELS["fail"].word, _first_few(entry.failed)
    yield LABELS["borderline"].word, _first_few(entry.borderline)
    yield LABELS["missing"].word, _first_few(entry.undecided)
    yield LABELS["waived"].word, _first_few(entry.waived)
    yield "report", ", ".join(entry.reports)
    yield "inside it, not judged", ", ".join(entry.not_judged)
    yield from (("warning", warning) for warning in entry.warnings)


def _first_few(rules: Sequence[str]) -> str:
    more = f" and {len(rules) - _MOST_RULES} more" if len(rules) > _MOST_RULES else ""
    return ", ".join(rules[:_MOST_RULES]) + more


def _shared_entries(certifier: CertifierFile, entries: Sequence[BatchEntry]) -> Iterator[str]:
    """Yield a warning for each part of the certifier's file that reaches more than it should."""
    judged = [entry for entry in entries if entry.digest]
    for waiver in certifier.waivers:
        namesakes = [entry.path for entry in judged if entry.title == waiver.dossier]
        if len(namesakes) > 1 and waiver.digest is None:
            yield (
                f"the waiver of {waiver.rule} is for the title '{waiver.dossier}', which "
                f"{listed(namesakes)} share. Bind it to one of them with 'digest'."
            )
        covered = [entry.path for entry in judged if waiver.rule in entry.waived]
        if len(covered) > 1 and waiver.digest is None and waiver.dossier is None:
            yield (
                f"the waiver of {waiver.rule} names no dossier, and that rule is waived in "
                f"{counted(len(covered), 'dossier')}. Bind it to one of them with 'digest'."
            )
        if waiver.digest and all(entry.digest != waiver.digest for entry in judged):
            yield f"no dossier has the digest that the waiver of {waiver.rule} is bound to."
    if len(judged) > 1 and (
        certifier.report_number or certifier.comments or certifier.attestations
    ):
        yield (
            "the report number, comments and decisions on attestations in the certifier's file "
            f"went into all {len(judged)} reports. Check a dossier alone to give it its own."
        )
