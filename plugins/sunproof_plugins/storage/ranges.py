"""What no real store, or test of one, goes beyond."""

from sunproof.plugin import Range

STORE_TEMPERATURE = Range(-80, 1200, "no real store")
ROOM_TEMPERATURE = Range(-60, 70, "no real test room", spike=10)
DEW_POINT = Range(-80, 100, "no real air", spike=20)
DIFFERENCE = Range(-600, 600, "no real store")
STEP = Range(0.5, 600, "no real test")
DURATION = Range(60, 1e8, "no real test")
VOLUME = Range(1e-4, 1e6, "no real store")
MASS = Range(1e-3, 1e9, "no real store")
FLOW_RATE = Range(1e-5, 1e4, "no real test")
HEAT = Range(1e3, 1e15, "a store takes heat in the direction of its step")
LOSS_RATE = Range(0, None, "heat flows from warm to cold")
LOSS = Range(1, 1e5, "no real tank")
COUNT = Range(0, 1e6, "a count")
MIXING = Range(0, None, "by its definition")
