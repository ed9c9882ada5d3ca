"""SunPeek's power check of the Graz year. It runs in SunPeek's own environment."""

import json
import time

began = time.perf_counter()
from sunpeek.common.utils import DatetimeTemplates  # noqa: E402
from sunpeek.core_methods.power_check.wrapper import run_power_check  # noqa: E402
from sunpeek.data_handling.wrapper import use_csv  # noqa: E402
from sunpeek.demo.demo_plant_script import get_demo_plant_nodata  # noqa: E402
from sunpeek_exampledata import DEMO_DATA_PATH_1YEAR  # noqa: E402

imports = time.perf_counter() - began
plant = get_demo_plant_nodata()
template = DatetimeTemplates.year_month_day
use_csv(plant, csv_files=[DEMO_DATA_PATH_1YEAR], timezone="utc", datetime_template=template)
found = run_power_check(plant, method=["ISO"], formula=[2], use_wind=[True]).output.plant_output
answer = {
    "valid_hours": int(found.n_intervals),
    "measured_power": float(found.tp_sp_measured.mean().m),
    "estimated_power": float(found.tp_sp_estimated.mean().m),
}
print(json.dumps(answer | {"imports": imports}))
