format: 1
title: A 50 W circulation pump
data: simulated
rulesets: [acme-pumps-rules]
device: {class: acme-pumps-pump, rated_power: 50 W}
tests:
  power:
    method: acme-pumps-power
    points:
      files: points.csv
      channels:
        power: Power (W)
