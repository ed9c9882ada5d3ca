"""The table of a folder's dossiers, which fills as other processes judge them."""

import threading
from contextlib import closing
from pathlib import Path
from typing import Any

from sunproof.dossier.opening import MANIFESTS
from sunproof.errors import InputError
from sunproof.judge.checking import check
from sunproof.judge.workers import run_in_processes
from sunproof.reports.standing import IN_THE_WAY, count_standings, is_standard
from sunproof.reports.verdicts import qualifications, verdict_word
from sunproof.workbench.workspace import Workspace

Row = dict[str, Any]


class Inbox:
    """A row for each dossier. One is judged again when its files have changed."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._judged: dict[str, tuple[str, Row]] = {}
        self._thread: threading.Thread | None = None
        self._stopping = False

    def rows(self) -> list[Row]:
        """Return the rows as they are now, and have the `waiting` ones judged."""
        rows, waiting = [], {}
        for name in self._workspace.entries():
            try:
                stamp = self._workspace.stamp(name)
                path = self._workspace.path_of(name)
            except InputError as error:
                rows.append({"path": name, **_unusable(error)})
                continue
            judged_stamp, row = self._judged.get(name, ("", {}))
            if path.is_dir() and not any((path / manifest).exists() for manifest in MANIFESTS):
                row = {"verdict": "NOT STARTED", "title": "Files without a dossier.yaml"}
            elif judged_stamp != stamp:
                waiting[name] = stamp
                row = {"waiting": True}
            rows.append({"path": name, **row})
        if waiting and not (self._thread and self._thread.is_alive()):
            self._thread = threading.Thread(target=self._judge, args=(waiting,), daemon=True)
            self._thread.start()
        return rows

    def stop(self) -> None:
        """Judge no further dossier."""
        self._stopping = True

    def _judge(self, stamps: dict[str, str]) -> None:
        names = list(stamps)
        jobs = [(self._workspace.root, name) for name in names]
        outcomes: Any = run_in_processes(_row, jobs)
        with closing(outcomes):
            for index, outcome in outcomes:
                row = _unusable(outcome) if isinstance(outcome, Exception) else outcome
                self._judged[names[index]] = stamps[names[index]], row
                if self._stopping:
                    return


def _row(job: tuple[Path, str]) -> Row:
    root, name = job
    workspace = Workspace(root)
    certifier = workspace.certifier_file_of(name)
    waivers = certifier if certifier and certifier.is_file() else None
    report = check(workspace.path_of(name), waivers=waivers, advisories=False)
    counts = count_standings(report.judgements)
    return {
        "title": report.dossier.title,
        "maker": report.dossier.device.get("manufacturer", ""),
        "rulesets": ", ".join(j.ruleset for j in report.judgements if is_standard(j)),
        "verdict": verdict_word(report),
        "remarks": ", ".join(qualification.remark for qualification in qualifications(report)),
        "obstacles": sum(counts.get(standing, 0) for standing in IN_THE_WAY),
    }


def _unusable(error: Exception) -> Row:
    verdict = "UNUSABLE" if isinstance(error, InputError) else "ERROR"
    return {"verdict": verdict, "title": str(error).partition("\n")[0]}
