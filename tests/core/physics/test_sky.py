from datetime import UTC, datetime

import numpy as np
import pytest

from sunproof.physics import ClearDay, Sun

BTU = 3.15459
CLEVELAND = Sun(41.4, -82, solar=True)


# DOE/R5/10143-T1, Table C.1.2: direct normal, horizontal and 45°, in Btu/(h ft²).
@pytest.mark.parametrize(
    ("month", "hour", "printed"),
    [
        (1, 9, (235, 78, 175)),
        (2, 10, (294, 169, 270)),
        (3, 12, (307, 252, 328)),
        (4, 11, (293, 276, 301)),
        (5, 9, (269, 228, 205)),
        (6, 12, (280, 304, 287)),
        (7, 12, (277, 297, 291)),
        (8, 12, (280, 279, 304)),
        (9, 12, (290, 244, 316)),
        (10, 12, (293, 202, 313)),
        (11, 12, (286, 155, 293)),
        (12, 12, (282, 136, 282)),
    ],
)
def test_the_clear_day_matches_the_printed_table(month, hour, printed):
    time = datetime(1980, month, 21, hour, tzinfo=UTC).timestamp()
    day, incidence = ClearDay.at(CLEVELAND, time, 245), CLEVELAND.incidence(time, 45, 180)
    found = np.array([day.direct_normal, day.on_plane(day.zenith), day.on_plane(incidence)])
    assert found / BTU == pytest.approx(printed, rel=0.013)
    assert day.tilt_factor(incidence) == pytest.approx(printed[2] / printed[1], rel=0.013)


def test_the_night_is_dark_and_has_no_tilt_factor():
    day = ClearDay.at(CLEVELAND, datetime(1980, 6, 21, tzinfo=UTC).timestamp())
    assert day.on_plane(0) == 0
    assert np.isnan(day.tilt_factor(0))
