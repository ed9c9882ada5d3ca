import pytest

from sunproof.errors import InputError
from support.tables import notes, read

A, B = "2026-04-20 12:00", "2026-04-20 12:01"
LABELLED = f"t,1 [W],2 [W],3 [W]\n{A},10,20,30\n{B},10,20,30\n"


def test_a_number_that_heads_a_column_means_that_column_and_is_noted(tmp_path):
    data = read(tmp_path, LABELLED, channels={"power": "2"})
    assert data.values("power")[0] == 20
    assert "for the other, write 'column 2'" in notes(data)


@pytest.mark.parametrize(
    "keys",
    [
        {"channels": {"power": "column 2"}},
        {"channels": {"power": "2", "amount": "4"}},
        {"channels": {"power": "2"}, "time": "1"},
    ],
)
def test_it_means_the_position_if_the_dossier_says_so_or_counts_elsewhere(tmp_path, keys):
    assert read(tmp_path, LABELLED, **keys).values("power")[0] == 10


def test_a_tab_file_is_not_cut_at_its_spaces_to_find_numbers_in_its_headings(tmp_path):
    text = "Datum Zeit\tSensor 1 [°C]\tSensor 2 [°C]\n"
    text += "20.04.2026 12:00\t20,0\t28,0\n20.04.2026 12:01\t20,1\t28,1\n"
    data = read(tmp_path, text, time="1", channels={"heat": "2"})
    assert data.values("heat").tolist() == [20.0, 20.1]


@pytest.mark.parametrize("mark", [",", " ", "\t", ";"])
def test_points_and_spectra_need_no_header(tmp_path, mark):
    text = "300 0.9\n400 0.91\n500 0.92\n".replace(" ", mark)
    channels = {"amount": {"column": "1", "unit": "nm"}, "share": "2"}
    data = read(tmp_path, text, points=True, channels=channels)
    assert data.values("share").tolist() == [0.9, 0.91, 0.92]


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("T [°F] inlet", "T [°F] inlet"),
        ("T [°F] inlet", "T inlet"),
        ("T (degF) (probe 2)", "T (degF)"),
        ("T °F inlet", "T °F inlet"),
        ("[°F] T", "T"),
    ],
)
def test_a_unit_in_the_middle_of_a_heading_counts(tmp_path, heading, name):
    text = f"t,{heading}\n{A},68\n"
    assert read(tmp_path, text, channels={"heat": name}).values("heat") == pytest.approx([20])
    with pytest.raises(InputError, match="is in"):
        read(tmp_path, text, channels={"heat": {"column": name, "unit": "degC"}})


@pytest.mark.parametrize(("heading", "value"), [("RH (%) mean", 0.005), ("95% limit", 0.5)])
def test_a_percent_sign_in_a_heading_is_a_unit_unless_it_follows_a_number(tmp_path, heading, value):
    data = read(tmp_path, f"t,{heading}\n{A},0.5\n", channels={"share": heading})
    assert data.values("share")[0] == pytest.approx(value)


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp1251", "Температура на входе"),
        ("cp1250", "Przepływ wejściowy"),
        ("cp932", "入口温度"),
        ("gb18030", "进口温度"),
        ("cp1253", "Θερμοκρασία"),
        ("cp949", "입구 온도"),
        ("mac_roman", "Rücklauf"),
        ("cp850", "Rücklauf"),
    ],
)
def test_headings_in_a_legacy_code_page(tmp_path, encoding, name):
    text = f"t;{name} [W]\n{A};5\n".encode(encoding)
    assert read(tmp_path, text, channels={"power": name}).values("power")[0] == 5


def test_a_name_from_a_manifest_that_was_taken_for_another_code_page_is_found(tmp_path):
    garbled = "Příkon".encode("cp1250").decode("cp1252")
    data = read(tmp_path, f"t;Příkon [W]\n{A};5\n", channels={"power": garbled})
    assert data.values("power")[0] == 5


@pytest.mark.parametrize(("name", "value"), [("P #2", 2), ("P #the meter", 1)])
def test_what_follows_a_hash_is_part_of_the_name_if_a_column_has_it(tmp_path, name, value):
    data = read(tmp_path, f"t,P [W],P #2 [W]\n{A},1,2\n", channels={"power": name})
    assert data.values("power")[0] == value


@pytest.mark.parametrize("heading", ["Tank (L) top", "Probe (K) 2", "T (min) inlet"])
def test_a_label_in_the_middle_of_a_heading_is_no_unit(tmp_path, heading):
    channels = {"heat": {"column": heading, "unit": "degC"}}
    assert read(tmp_path, f"t,{heading}\n{A},21\n", channels=channels).values("heat")[0] == 21
