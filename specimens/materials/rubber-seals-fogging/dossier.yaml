format: 1
title: Fogging of a glass plate by five rubbers, at the National Bureau of Standards
data: measured
credit: NBSIR 84-2845, Table 19, read from a damaged scan
notes:
  - The table heads its last columns "Change in Transmittance", and the scan shows neither their
    unit nor their sign. They are taken to be losses in percent.
  - These are the rubbers of the specimen rubber-seals-outgassing.
  - Nobody can attest the chamber and the scans for NBS, so the verdict is incomplete.
rulesets: [nbs-outgassing]
device: {class: rubber-seal}
laboratory: {name: National Bureau of Standards}
tests:
  chamber-3h:
    method: material-properties
    exposure: {kind: heat, temperature: 150 degC, duration: 3 h}
    specimens:
      sample 1 FKM:
        measured: {volatiles_lost: 0.16 %, volatiles_condensible: 0.0 %, transmittance_loss: 0.0 %}
      sample 2 EPDM:
        measured: {volatiles_lost: 0.25 %, volatiles_condensible: 0.04 %, transmittance_loss: 1.4 %}
      sample 3 EPDM:
        measured: {volatiles_lost: 0.95 %, volatiles_condensible: 0.15 %, transmittance_loss: 0.8 %}
      sample 4 EPDM:
        measured: {volatiles_lost: 0.73 %, volatiles_condensible: 0.07 %, transmittance_loss: 0.9 %}
      sample 5 VMQ:
        measured: {volatiles_lost: 0.13 %, volatiles_condensible: 0.01 %, transmittance_loss: 1.0 %}
  chamber-6h:
    method: material-properties
    exposure: {kind: heat, temperature: 150 degC, duration: 6 h}
    specimens:
      sample 1 FKM:
        measured: {volatiles_lost: 0.18 %, volatiles_condensible: 0.0 %, transmittance_loss: 0.0 %}
      sample 2 EPDM:
        measured: {volatiles_lost: 0.40 %, volatiles_condensible: 0.10 %, transmittance_loss: 2.3 %}
      sample 3 EPDM:
        measured: {volatiles_lost: 1.21 %, volatiles_condensible: 0.25 %, transmittance_loss: 0.8 %}
      sample 4 EPDM:
        measured: {volatiles_lost: 1.02 %, volatiles_condensible: 0.16 %, transmittance_loss: 0.8 %}
      sample 5 VMQ:
        measured: {volatiles_lost: 0.69 %, volatiles_condensible: 0.02 %, transmittance_loss: 1.5 %}
