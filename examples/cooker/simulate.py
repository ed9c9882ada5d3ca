"""Write the specimen's log. The pot absorbs 0.1 m² of sun and loses 0.75 W/K."""

import random
from datetime import datetime, timedelta
from pathlib import Path

CAPACITY = 1.75 * 4187  # J/K
noise = random.Random(1).gauss
rows = ["Time,Water (degC),Air (degC),Sun (W/m2)"]
for day, air in ((1, 24), (2, 28), (3, 31)):
    water = 30.0
    for minute in range(151):
        sun = 300 if (day, minute // 5) == (2, 13) else noise(875, 8)  # one cloud
        time = datetime(2026, 6, day, 10, 45) + timedelta(minutes=minute)
        rows.append(f"{time},{noise(water, 0.05):.2f},{noise(air, 0.2):.1f},{sun:.0f}")
        water += (0.1 * sun - 0.75 * (water - air)) * 60 / CAPACITY
log = Path(__file__).parent / "src/sunproof_cooker/specimens/cooker-box/log.csv"
log.write_text("\n".join(rows) + "\n", encoding="utf-8")
