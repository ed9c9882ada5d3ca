from support.tables import log, notes, read


def test_missing_rows_are_located_within_a_file(tmp_path):
    stamps = [f"2026-04-20 12:{minute:02}" for minute in (0, 1, 2, 7, 8, 9)]
    data = read(tmp_path, {"a": log(*stamps), "b": log("2026-04-21 12:00")})
    assert notes(data) == "The log pauses after line 4 (5 min)."


def test_files_of_means_and_of_samples_are_not_joined_as_means(tmp_path):
    means = '"TOA5"\n"t","P"\n"TS","W"\n"","Avg"\n"2026-04-20 12:00:00",1\n'
    data = read(tmp_path, {"a": means, "b": log("2026-04-20 12:01")})
    assert data.timeline.marks is None
    assert "Only some of the files hold means" in notes(data)
