format: 1
id: acme-buying
title: Acme's rules for buying collectors
extends: nbs-tn899-collector
methods:
  collector-efficiency: {with: [acme-power]}
rules:
  - id: enough-power
    title: The collector gives enough heat when it is hot
    value: acme_power.at_50_k
    at_least: 500 W/m2
