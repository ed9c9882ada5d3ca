"""SunPeek's power check of a plant's year. It runs in SunPeek's own environment.

`sunpeek_year.py graz 2` checks the field in Graz by formula 2, and `condat 1` the one in Condat.
"""

import json
import sys
import time

began = time.perf_counter()
import sunpeek_exampledata as examples  # noqa: E402
from sunpeek.common.config_parser import make_plant_from_config_file  # noqa: E402
from sunpeek.common.utils import DatetimeTemplates  # noqa: E402
from sunpeek.core_methods.power_check.wrapper import run_power_check  # noqa: E402
from sunpeek.data_handling.wrapper import use_csv  # noqa: E402
from sunpeek.definitions.collectors import get_definition  # noqa: E402
from sunpeek.demo.demo_plant_script import get_demo_plant_nodata  # noqa: E402

imports = time.perf_counter() - began


def graz():
    return get_demo_plant_nodata(), examples.DEMO_DATA_PATH_1YEAR


def condat():
    plant = make_plant_from_config_file(examples.SINGLE_AXIS_TRACKED_DEMO_CONFIG_PATH)
    plant.arrays[0].collector = get_definition("Savo SF500-15")
    plant.fluid_solar = None  # its power is logged
    return plant, examples.SINGLE_AXIS_TRACKED_DEMO_DATA_PATH_1YEAR


def loaded(name):
    plant, year = {"graz": graz, "condat": condat}[name]()
    template = DatetimeTemplates.year_month_day
    zone = "utc" if name == "graz" else None  # Condat's stamps carry their offset
    use_csv(plant, csv_files=[year], timezone=zone, datetime_template=template)
    return plant


def checked(plant, formula):
    return run_power_check(plant, method=["ISO"], formula=[formula], use_wind=[True]).output


if __name__ == "__main__":
    found = checked(loaded(sys.argv[1]), int(sys.argv[2])).plant_output
    answer = {
        "valid_hours": int(found.n_intervals),
        "measured_power": float(found.tp_sp_measured.mean().m),
        "estimated_power": float(found.tp_sp_estimated.mean().m),
    }
    print(json.dumps(answer | {"imports": imports}))
