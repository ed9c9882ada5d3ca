"""The manual's example of a rig works in a stranger's plugin."""

from types import SimpleNamespace

import pytest
from CoolProp.CoolProp import PropsSI

import sunproof
from sunproof.hooks import hookimpl
from sunproof.plugin import Device, DeviceClass
from support import bench
from support.documentation import blocks


@pytest.fixture(scope="module")
def plugin():
    (source,) = (text for text in blocks("python").values() if "class LoopHeat(" in text)
    names = {"__name__": __name__}
    exec(source, names)
    loop = DeviceClass("Loop", Device, instruments=names["physics"].Instruments)
    return SimpleNamespace(
        SUNPROOF_API=2,
        sunproof_device_classes=hookimpl(lambda: {"loop": loop}),
        sunproof_methods=hookimpl(lambda: {"loop-heat": names["LoopHeat"]}),
    )


@pytest.mark.parametrize(
    ("flow", "mass_flow"),
    [
        ({"mass_flow": "m (kg/h)"}, 0.05),
        ({"volume_flow": "V (l/h)"}, 0.05e-3 * PropsSI("D", "T", 313.15, "P", 1e5, "Water")),
    ],
)
def test_the_heat_of_declared_periods_agrees_with_coolprop(tmp_path, plugin, flow, mass_flow):
    rows = [f"{bench.at(t)},40,{50 + t % 20 / 1000},180,180" for t in range(0, 610, 10)]
    (tmp_path / "log.csv").write_text("\n".join(["t,in (degC),out (degC),m (kg/h),V (l/h)", *rows]))
    channels = {"inlet_temperature": "in (degC)", "outlet_temperature": "out (degC)", **flow}
    test = {
        "method": "loop-heat",
        "fluid": "water",
        "log": {"files": "log.csv", "time": "t", "channels": channels},
        "periods": [{"start": bench.at(60), "duration": "5 min"}],
    }
    rule = {"each": "period", "value": "power", "above": "0 W"}
    rules = bench.write_ruleset(tmp_path, [rule], devices=["loop"], methods={"loop-heat": None})
    manifest = {"format": 1, "device": {"class": "loop"}, "site": {"timezone": "UTC"}}
    bench.write_yaml(tmp_path / "dossier.yaml", manifest | {"tests": {"run": test}})

    (finding,) = sunproof.check(tmp_path, rulesets=[rules], plugins=[plugin]).judgements[0].findings
    specific_heat = PropsSI("C", "T", 318.15, "P", 1e5, "Water")
    assert finding.value == pytest.approx(mass_flow * specific_heat * 10.005, rel=1e-3)
