import pandas as pd
import pytest


@pytest.fixture
def edit_log():
    """Return a function that changes a test's log, whose columns it names by their channels."""

    def edit(draft, test, change):
        path = draft.folder / f"{test}.csv"
        log = pd.read_csv(path)
        headings = {heading.split()[0]: heading for heading in log.columns}
        log.columns = list(headings)
        changed = change(log)
        (log if changed is None else changed).rename(columns=headings).to_csv(path, index=False)
        return draft

    return edit
