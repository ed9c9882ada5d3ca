format: 1
id: boiler-rules
title: Boilers
devices: [boiler]
methods:
  heat:
  label:
rules:
  - {id: enough-power, title: It heats, value: mean_power, at_least: 50 W}
  - {id: cool-inlet, title: The inlet is cool, level: should, value: max(inlet), at_most: 30 degC}
  - {id: mild-inlet, title: The inlet is mild, level: should, value: mean(inlet), at_least: 5 degC}
  - {id: safe, title: It is safe, level: should, attested: true}
