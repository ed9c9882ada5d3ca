import io

import pytest
from rich.console import Console

from sunproof.reports.console import print_report
from sunproof.reports.console_page import ConsolePage
from sunproof.reports.model import ItemTable, TableColumn
from sunproof.reports.terminal import terminal
from support.bench import boil, check, write_dossier, write_ruleset

STEADY = {
    "id": "steady",
    "title": "Power stays steady",
    "clause": "8.3",
    "each": "period",
    "value": "deviation(power) / mean(power)",
    "at_most": "1 %",
    "measure": "from the mean",
    "remedy": "Repeat this period.",
}


@pytest.fixture
def printed(tmp_path):
    def text(rules, *, verbose=False, console=None, ruleset=(), **dossier):
        write_ruleset(tmp_path, rules, **dict(ruleset))
        write_dossier(tmp_path, **dossier)
        console = console or terminal(io.StringIO(), width=80)
        print_report(check(tmp_path), console, verbose=verbose)
        return console.file.getvalue()

    return text


def test_the_verdict_leads_and_a_failure_shows_its_evidence(printed):
    power = [1000] * 9 + [940] + [1000] * 3
    text = printed([STEADY], power=power, tests={"first": boil([(0, 60), (60, 60)])})
    assert text.startswith("NON-COMPLIANT (the applicant's own rules)\n")
    assert (
        "✗ steady   §8.3   Power stays steady\n"
        "    5.05 % from the mean; must be at most 1 %; breached in 1 of 2 periods\n"
        "    2026-03-02 10:01–10:02, worst at 10:01:30 (log.csv, line 11); measured\n"
        "    Repeat this period.\n"
    ) in text


def test_absent_records_read_as_one_short_list(printed):
    names = ("device.volume", "device.leak", "instruments.thermometer.accuracy", "test.noise")
    text = printed([*({"value": f"recorded({name})"} for name in names), {"attested": True}])
    assert (
        "? attestations: rule-4\n? device: volume, leak\n"
        "? instruments.thermometer: accuracy\n? tests.first: noise\n"
    ) in text


def test_passes_are_counted_and_listed_on_request(printed):
    assert "1 passed" in printed([STEADY])
    assert "✓ steady" not in printed([STEADY])
    assert "✓ steady" in printed([STEADY], verbose=True)


def test_nothing_is_wider_than_80_columns_or_coloured_in_a_pipe(printed):
    text = printed([STEADY | {"title": "word " * 40}], verbose=True, title="x" * 200)
    assert max(map(len, text.splitlines())) <= 80
    assert "\x1b" not in text


def test_a_column_of_sentences_is_wrapped_and_loses_no_word():
    cells = ("word " * 30,)
    column = TableColumn(name="why", title="Why", unit="text", show=None, values=cells, texts=cells)
    page = ConsolePage(80)
    page.table(ItemTable(name="run", title="Runs", labels=("first",), columns=(column,)), 5)
    assert max(map(len, page.lines)) <= 80
    assert sum(line.plain.count("word") for line in page.lines) == 30


def test_text_from_a_dossier_stays_text(printed):
    console = Console(file=io.StringIO(), force_terminal=True, width=80)
    text = printed([STEADY], console=console, title="[red]x[/red] \x1b[2J\nCOMPLIANT")
    assert "[red]x[/red] \\x1b[2J COMPLIANT" in text
    assert "\x1b[2J" not in text


def test_the_report_says_how_far_the_rules_can_be_trusted(printed):
    ruleset = {"basis": "unverified", "kind": "practice", "not_covered": ["The lid"]}
    text = " ".join(printed([STEADY], ruleset=ruleset).split())
    assert text.startswith("COMPLIANT (the applicant's own rules, provisional, procedure only)")
    assert "these limits are unverified: steady" in text
    assert "Not covered: The lid" in text


def test_what_a_search_lost_to_gaps_is_told_apart_from_what_it_rejected(printed):
    power = [1000] * 19 + [""] * 11
    text = " ".join(printed([STEADY], power=power, tests={"first": boil(())}).split())
    assert "each rule excluded: “Power stays steady” 25 % (25 % for gaps in the data)." in text
