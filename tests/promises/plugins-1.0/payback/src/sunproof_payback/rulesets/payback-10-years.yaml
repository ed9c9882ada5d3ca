format: 1
id: payback-10-years
title: Payback of a solar air heater within ten years
extends: payback-5-years
methods:
  payback: {years: 10}
