import dataclasses
import inspect
import pickle
from functools import cached_property

import pytest

from sunproof.records import record, replace


def made(decorator):
    @decorator
    class Plate:
        area: float
        _: dataclasses.KW_ONLY
        name: str = "plate"
        parts: list = dataclasses.field(default_factory=list, compare=False)

    return Plate


@record()
class Square:
    side: float

    @cached_property
    def area(self):
        return self.side**2


@pytest.mark.parametrize("decorator", [record(), dataclasses.dataclass(frozen=True)])
def test_a_record_behaves_as_the_standard_librarys_frozen_dataclass(decorator):
    kind = made(decorator)
    plate = kind(2.0)
    assert repr(plate).endswith("Plate(area=2.0, name='plate', parts=[])")
    assert list(inspect.signature(kind).parameters) == ["area", "name", "parts"]
    assert plate == kind(2.0, parts=[1]) != kind(2.0, name="tube")
    assert hash(plate) == hash(kind(2.0))
    assert plate.parts is not kind(2.0).parts
    assert dataclasses.asdict(replace(plate, area=3)) == {"area": 3, "name": "plate", "parts": []}
    for wrong in (kind, lambda: kind(1, "tube"), lambda: replace(plate, size=1)):
        with pytest.raises(TypeError):
            wrong()
    with pytest.raises(dataclasses.FrozenInstanceError):
        plate.area = 1


def test_a_copy_does_not_keep_what_the_original_had_worked_out():
    square = Square(2)
    assert square.area == 4
    assert replace(square, side=3).area == 9
    assert pickle.loads(pickle.dumps(square)) == square
