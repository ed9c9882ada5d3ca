import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from sunproof.cli import main
from sunproof.documents.loading import parse_document
from sunproof.drafting.draft import draft
from sunproof.drafting.groups import find_groups
from sunproof.drafting.plan import make_plan
from sunproof.drafting.template import line, scalar
from sunproof.registry import installed
from support import bench, kettle

HEADER = "Zeit;G [W/m²];Gd [W/m²];T ein [°C];T aus [°C];T Umgebung [°C];Durchfluss [l/h]"


def write_logs(folder, header=HEADER, cells="900;90;40,5;47,5;20,0;130"):
    (folder / "logs").mkdir()
    for day in (4, 5):
        rows = [f"0{day}/05/2026 12:{minute:02};{cells}" for minute in range(40)]
        (folder / "logs" / f"day{day}.csv").write_text(
            "\n".join([header, *rows]), encoding="cp1252"
        )


def drafted(folder, *options):
    assert main(["init", str(folder), *options]) == 0
    return yaml.safe_load((folder / "dossier.yaml").read_text(encoding="utf-8"))


def log_of(manifest):
    return next(iter(manifest["tests"].values()))["log"]


def test_raw_logs_reach_findings_after_the_required_edits(tmp_path, capsys):
    write_logs(tmp_path)
    (tmp_path / "photo.bin").write_bytes(bytes(range(256)))
    manifest = drafted(tmp_path)
    log = log_of(manifest)
    assert manifest["device"]["class"] == "liquid-collector"
    assert (log["files"], log["time"]["order"]) == ("logs/*.csv", "day-first")
    assert {name: column for name, column in log["channels"].items() if column} == {
        "irradiance": "G [W/m²]",
        "diffuse_irradiance": "Gd [W/m²]",
        "inlet_temperature": "T ein [°C]",
        "outlet_temperature": "T aus [°C]",
        "ambient_temperature": "T Umgebung [°C]",
        "volume_flow": "Durchfluss [l/h]",
    }
    assert "Passed over photo.bin" in capsys.readouterr().out
    assert main(["check", str(tmp_path)]) == 2
    path = tmp_path / "dossier.yaml"
    text = re.sub("timezone: +# REQUIRED", "timezone: UTC #", path.read_text(encoding="utf-8"))
    path.write_text(text, encoding="utf-8")
    assert main(["check", str(tmp_path)]) in (1, 3)


def test_guessed_units_are_shown_and_a_flows_is_never_guessed(tmp_path, capsys):
    write_logs(tmp_path, "time;G;T_in;T_out;m_dot", "900;313,5;320,5;0,03")
    channels = log_of(drafted(tmp_path))["channels"]
    assert (channels["inlet_temperature"]["unit"], channels["mass_flow"]["unit"]) == ("K", None)
    assert re.search(r"confirm:\n.*irradiance.*\n.*inlet_temperature", capsys.readouterr().out)


def test_files_of_the_same_time_with_other_columns_are_a_second_logger(tmp_path):
    write_logs(tmp_path)
    (tmp_path / "mast.csv").write_text("time,wind (m/s)\n2026-05-04 12:00,2\n2026-05-04 12:10,3\n")
    log = log_of(drafted(tmp_path))
    assert log["loggers"][log["channels"]["wind_speed"]["logger"]]["files"] == "mast.csv"


def test_it_never_overwrites(tmp_path):
    write_logs(tmp_path)
    (tmp_path / "dossier.yaml").write_text("mine")
    assert main(["init", str(tmp_path)]) == 2
    assert (tmp_path / "dossier.yaml").read_text() == "mine"


@pytest.mark.parametrize("table", ["", "x,y\n1,2\n3,5\n"])
def test_without_a_clue_it_leaves_the_device_open(tmp_path, capsys, table):
    if table:
        (tmp_path / "odd.csv").write_text(table)
    assert drafted(tmp_path)["device"] == {"class": None}
    assert "--ruleset" in capsys.readouterr().out
    assert ("odd.csv has the columns: x; y" in (tmp_path / "dossier.yaml").read_text()) == bool(
        table
    )
    assert main(["check", str(tmp_path)]) == 2


def test_a_plugins_device_is_drafted_from_its_declarations(tmp_path):
    rules = [{"value": "instruments.thermometer.accuracy", "at_most": "1 K"}, {"attested": True}]
    ruleset = bench.write_ruleset(tmp_path, rules)
    (tmp_path / "log.csv").write_text(bench.log_text([1000] * 7))
    registry = installed().with_plugins([kettle])
    groups, _ = find_groups(tmp_path, registry.table_readers)
    plan = make_plan(groups, registry, device=None, method=None, ruleset=str(ruleset))
    manifest = yaml.safe_load(draft(plan, registry, "A kettle", "house.yaml"))
    assert log_of(manifest)["channels"] == {"power": "P (W)", "temperature": "T (degC)"}
    assert manifest["instruments"] == {"thermometer": {"accuracy": None}}
    assert manifest["attestations"] == {"rule-1": None}


@pytest.mark.parametrize("option", ["--device", "--method", "--ruleset"])
def test_an_unknown_choice_leaves_nothing_behind(tmp_path, option):
    write_logs(tmp_path)
    assert main(["init", str(tmp_path), option, "nothing"]) == 2
    assert not (tmp_path / "dossier.yaml").exists()


@given(st.text(st.characters(max_codepoint=0xD7FF), min_size=1, max_size=20))
def test_any_heading_stays_text_in_the_draft(heading):
    text = line(0, f"a: {{column: {scalar(heading)}}}", heading)
    assert parse_document(text, "draft").content == {"a": {"column": heading}}


@pytest.mark.parametrize(
    ("header", "device"),
    [
        ("time;G;G_d;T_in;T_out;T_amb;wind", "liquid-collector"),
        ("time;T_in (degC);T_out (degC);dT (K);T_amb (degC);flow (kg/s);spare", "liquid-storage"),
    ],
)
def test_irradiance_tells_a_collector_from_a_store(tmp_path, header, device):
    write_logs(tmp_path, header)
    assert drafted(tmp_path)["device"]["class"] == device
