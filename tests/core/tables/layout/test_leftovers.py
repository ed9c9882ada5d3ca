from sunproof.tables.table import Unread
from support.tables import log, notes, read

STAMPS = [f"2026-04-20 12:0{minute}" for minute in range(6)]


def test_rows_of_data_below_the_footer_are_counted(tmp_path):
    data = read(tmp_path, log(*STAMPS) + "Mean;2.5\n", footer=5)
    assert (data.rows, data.files[0].unread) == (3, (Unread("footer", 5, 3),))
    assert "below 'footer' left unread: 3, the first on line 5" in notes(data)


def test_another_table_below_the_footer_is_not_this_ones_data(tmp_path):
    text = "x,P [W]\n1,2\n3,4\ny,Q [W]\n5,6\n"
    data = read(tmp_path, text, points=True, footer=4)
    assert sum(part.rows for part in data.files[0].unread) == 0
    assert "Nothing was read from line 4 on" in notes(data)


def test_rows_of_data_above_the_header_are_counted(tmp_path):
    data = read(tmp_path, log(*STAMPS[:2]) + log(*STAMPS[2:]), header=4)
    assert (data.rows, data.files[0].unread) == (4, (Unread("header", 2, 2),))


def test_settings_above_the_header_are_no_data(tmp_path):
    data = read(tmp_path, "Area;1,79\nStart;2026-04-20 12:00\n" + log(*STAMPS))
    assert (data.files[0].unread, data.files[0].notes) == ((), ())


def test_comments_and_summaries_are_counted_as_dropped(tmp_path):
    text = "x,P [W]\n1,2\n# 2,9\n3,4\nMean,3\n"
    assert read(tmp_path, text, points=True).files[0].dropped_rows == 2
