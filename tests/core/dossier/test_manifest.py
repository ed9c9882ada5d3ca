import pytest

from sunproof import InputError
from sunproof.dossier.manifest import load_dossier
from sunproof.files.folder import Folder
from sunproof.registry import installed
from support.bench import boil, check, write_dossier, write_ruleset


def logged(files):
    test = boil()
    test["log"]["files"] = files
    return {"tests": {"first": test}}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "dossier").mkdir()
    write_ruleset(tmp_path / "dossier", [{"value": "total > 0"}])
    return tmp_path / "dossier"


@pytest.mark.parametrize(
    ("keys", "line_holds", "words"),
    [
        ({"device": {"volum": "1 l"}}, "volum:", "Did you mean 'volume'"),
        ({"device": {"volume": "1 kg"}}, "volume:", "'kg' is a mass"),
        ({"device": {"volume": "-1 l"}}, "volume:", "must be above 0 l"),
        ({"device": {"class": "kettel"}}, "class:", "Did you mean 'kettle'"),
        ({"instruments": {"thermometer": {"acuracy": "1 K"}}}, "acuracy", "mean 'accuracy'"),
        ({"tests": {"first": {"method": "boyl"}}}, "method:", "Did you mean 'boil'"),
        ({"tests": {"first": boil() | {"periods": [{"duration": "1 s"}]}}}, "duration", "'start'"),
        ({"attestations": {"rule-O": {"holds": True}}}, "rule-O", "Did you mean 'rule-0'"),
        ({"site": {"timezone": "Europe/Berln"}}, "timezone", "Europe/Berlin"),
        ({"site": {}}, "start:", "no timezone"),
        ({"format": 2}, "format", "reads format 1"),
        ({"rulesets": ["../house.yaml"]}, "house", "outside"),
        (logged("../log.csv"), "files:", "outside"),
        (logged("/log.csv"), "files:", "outside"),
        (logged("logg.csv"), "files:", "Did you mean 'log.csv'"),
    ],
)
def test_an_error_points_at_its_line(folder, keys, line_holds, words):
    lines = write_dossier(folder, **keys).read_text().splitlines()
    with pytest.raises(InputError, match=words) as refusal:
        check(folder)
    location = refusal.value.problems[0].location
    assert location.file == "dossier.yaml"
    assert line_holds in lines[location.line - 1]


def test_all_errors_are_reported_at_once(folder):
    write_dossier(folder, device={"volum": "1 l"}, tests={"first": boil(nois="1")})
    with pytest.raises(InputError) as refusal:
        check(folder)
    assert len(refusal.value.problems) == 2


def test_a_key_left_blank_is_absent(folder):
    write_dossier(
        folder, device={"volume": None}, instruments={"thermometer": None}, laboratory=None
    )
    assert check(folder).verdict == "compliant"


def test_a_link_cannot_lead_outside(folder):
    write_dossier(folder, **logged("link.csv"))
    (folder / "log.csv").rename(folder.parent / "log.csv")
    (folder / "link.csv").symlink_to(folder.parent / "log.csv")
    with pytest.raises(InputError, match="outside"):
        check(folder)


def test_a_time_that_a_clock_change_repeats_must_be_settled(folder):
    test = boil() | {"periods": [{"start": "2026-10-25 02:30", "duration": "1 min"}]}
    write_dossier(folder, tests={"first": test}, site={"timezone": "Europe/Berlin"})
    with pytest.raises(InputError, match="repeated when the clocks change"):
        check(folder)


def test_the_folder_and_its_manifest_give_one_report(folder):
    assert check(write_dossier(folder)) == check(folder)


def test_a_hash_in_a_columns_name_is_kept_and_other_comments_are_not(tmp_path):
    (tmp_path / "dossier.yaml").write_text(
        "format: 1\ntitle: Prüfung #2\ndevice: {class: liquid-collector}\ntests:\n  e:\n"
        "    method: collector-efficiency\n    points:\n      files: a.csv #new\n      channels:\n"
        "        wind_speed: Böe #2  # the upper one\n        irradiance:\n"
        "          column: G #1\n          unit: W/m2 #2\n        mass_flow: m # by weighing\n",
        encoding="utf-8",
    )
    dossier = load_dossier(Folder(tmp_path), "dossier.yaml", installed())
    source = dossier.tests["e"].inputs.points
    assert [channel.column for channel in source.channels.values()] == ["Böe #2", "G #1", "m"]
    assert (dossier.manifest.title, source.files) == ("Prüfung", ("a.csv",))
