"""Whose rules: who runs the check chooses them, and a ruleset file in a dossier can only add."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from sunproof.files.folder import Folder
from sunproof.judge.amendments import PublishedSource, amenders, amendments_to, published_sources
from sunproof.registry import Registry
from sunproof.reports.model import Amendment, Judgement
from sunproof.rules.inheritance import FlatRule, FlatRuleset


@dataclass(frozen=True, kw_only=True)
class ChosenRuleset:
    """A ruleset to judge by, with what the report must say of where it comes from."""

    flat: FlatRuleset
    applicants_own: bool = False
    amendments: tuple[Amendment, ...] = ()
    amenders: Mapping[str, str] = field(default_factory=dict)
    """By rule, the file that changed it."""
    to_judge_as_published: tuple[FlatRuleset, ...] = ()
    """The installed rulesets that a dossier's file extends, or borrows from and changes."""
    judged_beside: str | None = None
    """Of a published ruleset that nobody chose: the dossier's file that changes it."""

    def marked(self, judgement: Judgement) -> Judgement:
        """Return this ruleset's judgement, marked with whose rules they are."""
        findings = tuple(
            replace(finding, amended_by=self.amenders[finding.rule])
            if finding.rule in self.amenders
            else finding
            for finding in judgement.findings
        )
        return replace(
            judgement,
            findings=findings,
            applicants_own=self.applicants_own,
            amendments=self.amendments,
            amended_rules=tuple(self.amenders),
            judged_beside=self.judged_beside,
        )


def chosen_file(
    flat: FlatRuleset, registry: Registry, folder: Folder, *, in_dossier: bool
) -> ChosenRuleset:
    """Return a ruleset file, with all that it changes in the installed rulesets."""
    sources = list(published_sources(flat, registry, folder))
    changes = [amendments_to(source, flat) for source in sources]
    by_rule = {rule: by for source in sources for rule, by in amenders(source, flat).items()}
    chosen = ChosenRuleset(
        flat=flat,
        amendments=tuple(dict.fromkeys(change for found in changes for change in found)),
        amenders=by_rule,
    )
    if not in_dossier:
        return chosen
    published = [
        source.flat
        for source, found in zip(sources, changes, strict=True)
        if found or source.borrowed is None
    ]
    return replace(
        chosen,
        flat=_without_its_own_word(flat, sources),
        applicants_own=True,
        to_judge_as_published=tuple(published),
    )


def without_repetitions(judgements: Sequence[Judgement]) -> list[Judgement]:
    """Return the judgements without each published one that only repeats the dossier's own.

    A file that amends nothing may still change an outcome: a rule that it adds can steer a search
    for periods, for one. So what it extends is always judged, and reported if it says anything new.
    """
    own = [judgement for judgement in judgements if judgement.applicants_own]
    amended = {amendment.ruleset for judgement in own for amendment in judgement.amendments}
    by_id = {judgement.ruleset: judgement for judgement in own}

    def repeats(published: Judgement) -> bool:
        if published.judged_beside is None or published.ruleset in amended:
            return False
        extension = by_id[published.judged_beside]
        hides_incompleteness = (published.verdict, extension.verdict) == ("incomplete", "compliant")
        return _outcomes(published) <= _outcomes(extension) and not hides_incompleteness

    return [judgement for judgement in judgements if not repeats(judgement)]


def _outcomes(judgement: Judgement) -> set[tuple[str, str | None, str]]:
    return {(finding.rule, finding.test, finding.outcome) for finding in judgement.findings}


def _without_its_own_word(flat: FlatRuleset, sources: Sequence[PublishedSource]) -> FlatRuleset:
    """Return an applicant's ruleset without its claims to have been checked against a source."""
    published = {id_: rule for source in sources for id_, rule in source.flat.rules.items()}
    rules = {id_: _with_true_basis(rule, published.get(id_)) for id_, rule in flat.rules.items()}
    # An admission that the rules are unverified is bad news, and so is believed.
    basis = "unverified" if flat.text.basis == "unverified" else "own"
    cautions = (note for s in sources if s.borrowed is None for note in s.flat.text.notes)
    notes = tuple(dict.fromkeys((*cautions, *flat.text.notes)))
    text = flat.text.model_copy(update={"basis": basis, "notes": notes})
    return replace(flat, text=text, rules=rules)


def _with_true_basis(rule: FlatRule, published: FlatRule | None) -> FlatRule:
    known = published.text.basis if published else "source"
    if known != "unverified" and rule.text.basis != "confirmed":
        return rule
    return replace(rule, text=rule.text.model_copy(update={"basis": known}))
