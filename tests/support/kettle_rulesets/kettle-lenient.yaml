format: 1
id: kettle-lenient
title: An older kettle standard
basis: primary
devices: [kettle]
methods:
  boil:
rules:
  - {id: modest, title: It draws little power, each: period, value: mean(power), at_most: 5 kW}
  - {id: thrifty, title: It takes little energy, value: total, at_most: 100 kJ}
