aluminium-corrosion:
  "tests.coupons.cleaning_loss: times 10": It is stated once, and a harsher cleaning may take 2 mg from a blank.
sealant-silicone:
  "tests.adhesion.measured.adhesion_loss.*: over 10": One specimen of three may keep nearly all its bond.
cover-polycarbonate:
  "tests.*.warpage: *": It is stated once, and a sheet may warp either way by a few millimetres.
seal-epdm:
  "tests.heat.measured.volatiles_lost: over 10": It is stated once, and a post-cured rubber may lose as little.
