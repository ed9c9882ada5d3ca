"""`sunproof check` on one dossier."""

import sys
from dataclasses import replace
from pathlib import Path

from sunproof.cli import warn
from sunproof.cli.options import Options, dossier_name, report_format
from sunproof.cli.progress import progress_in_per_cent
from sunproof.dossier.nested import unread_dossiers
from sunproof.errors import InputError
from sunproof.reports.terminal import one_line, terminal
from sunproof.reports.writing import format_of


def check_one(path: Path, options: Options, *, verbose: bool) -> int:
    """Judge one dossier. The console report is printed unless another goes to standard output."""
    options = _with_format(options)
    targets = targets_of(path, options)
    with progress_in_per_cent():
        report = options.judge(path, targets)
    if targets or options.formats == ("console",):
        from sunproof.reports.console import print_report

        print_report(report, terminal(), verbose=verbose)
        for target in targets.values():
            print(one_line(f"Wrote {target}"))
    else:
        sys.stdout.buffer.write(report_format(options.formats[0]).render(report))
    for inner in unread_dossiers(path, report.provenance.files):
        warn(f"{inner} is a dossier inside this one, and was not judged. Check it by itself.")
    return report.exit_code


def _with_format(options: Options) -> Options:
    """Return the options with the format that the output's name asks for, if they name none."""
    if options.formats:
        return options
    to_file = options.output is not None and not options.output.is_dir()
    name = format_of(options.output) if options.output and to_file else "console"
    return replace(options, formats=(name,))


def targets_of(path: Path, options: Options) -> dict[str, Path]:
    """Return each format's file; nothing if the one report goes to standard output."""
    options = _with_format(options)
    if len(options.formats) > 1 or (options.output and options.output.is_dir()):
        return options.targets(dossier_name(path))
    if options.output:
        return {options.formats[0]: options.output}
    if report_format(options.formats[0]).suffix.endswith(".pdf") and sys.stdout.isatty():
        raise InputError.at(None, "a terminal cannot show a PDF", "Add --output FILE.")
    return {}
