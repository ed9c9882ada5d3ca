format: 1
id: kettle-standard
title: The kettle standard
basis: primary
devices: [kettle]
methods:
  boil: {factor: 1}
define:
  most: 900 W
  allowed: most
rules:
  - {id: modest, title: It draws little power, each: period, value: mean(power), at_most: allowed}
  - {id: small, title: It is small, value: device.volume, at_most: 2 l, basis: unverified}
  - {id: clean, title: It is clean, attested: true}
