"""Write the simulated corrosion specimen: `python tools/specimens/corrosion.py`."""

from pathlib import Path

import numpy as np

FOLDER = Path(__file__).parents[2] / "specimens" / "materials" / "aluminium-corrosion"
AREA = 28.5  # cm2
CLEANING = 0.0002  # g

HEAD = """\
format: 1
title: Aluminium 3003 in inhibited propylene glycol, six months of simulated service
data: simulated
rulesets: [astm-e745-1980]
device:
  class: containment-metal
  material: aluminium 3003-H14
  density: 2.73 g/cm3
  fluid: 50 % propylene glycol in water, phosphate inhibitor
attestations:
  pairing-considered: {holds: true, by: Test engineer}
tests:
  coupons:
    method: corrosion-rate
    practice: A
    exposure: {kind: liquid, duration: 184 d}
    procedure:
      preparation: ground to 120 grit, degreased
      configuration: coupons of 50 × 25 × 2.3 mm on insulating hangers
      cleaning: nitric acid dip, rinse and dry
      schedule: 8 h at 88 °C and 16 h cooling; autoclave cycles at 150 °C
      temperature_control: thermocouple in the fluid, on-off controller
      atmosphere: closed
      agitation: stirred at 200 rpm
      magnification: 10
      cycle_length: 24 h
      autoclave_interval: 14 d
    fluid:
      volume: 2 l
      inhibited: true
      boiled: false
      before: {ph: 9.4, reserve_alkalinity: 11.0 ml, appearance: clear, odour: none}
      after: {ph: 8.1, reserve_alkalinity: 6.6 ml, appearance: pale yellow, odour: faintly burnt}
    cleaning_loss: 0.2 mg
    specimens:
"""


def coupon(generator: np.random.Generator, name: str, days: int) -> str:
    """A coupon under a growing film: 0.3 mg/(dm² d) over the first month, then parabolic."""
    mass = generator.normal(7.85, 0.02)
    lost = 0.3e-3 * AREA / 100 * 30 * np.sqrt(days / 30) * generator.normal(1, 0.06)
    pits = ", ".join(f"{depth:.2f} mm" for depth in generator.uniform(0.04, 0.12, 3))
    lines = [
        f"area: {AREA} cm2",
        f"mass_before: {mass:.4f} g",
        f"mass_after: {mass - lost - CLEANING:.4f} g",
        *([f"duration: {days} d"] if days < 184 else []),
        f"pit_depths: [{pits}]" if days > 90 else "localized_attack: false",
        "film: thin and grey" if days > 30 else "film: none",
    ]
    return f"      {name}:\n" + "".join(f"        {line}\n" for line in lines)


if __name__ == "__main__":
    random = np.random.default_rng(745)
    withdrawals = enumerate((30, 60, 120, 184, 184, 184), start=1)
    coupons = "".join(coupon(random, f"coupon-{number}", days) for number, days in withdrawals)
    FOLDER.mkdir(parents=True, exist_ok=True)
    (FOLDER / "dossier.yaml").write_text(HEAD + coupons, encoding="utf-8")
