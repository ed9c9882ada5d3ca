format: 1
id: boiler-evidence
title: Can a boiler's test be believed?
kind: evidence
devices: [boiler]
methods:
  heat:
rules:
  - id: power-agrees
    title: The typed power agrees with the log
    value: test.stated_power
    agrees_with: mean_power
    within: 5 %
  - {id: log-fine, title: The log is fine enough, value: samples(inlet), at_least: 5}
