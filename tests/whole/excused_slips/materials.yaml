aluminium-corrosion:
  "tests.coupons.cleaning_loss: times 10": It is stated once, and a harsher cleaning may take 2 mg from a blank.
sealant-silicone:
  "tests.adhesion.measured.adhesion_loss.*: over 10": One specimen of three may keep nearly all its bond.
cover-polycarbonate:
  "tests.*.warpage: sign": A sheet may bow either way.
  "tests.*.warpage: over 10": The sheet of one withdrawal may stay flat.
  "tests.as-received.measured.warpage: times 10": It is stated once, and a new sheet may bow by 2 mm.
  "tests.heat.after.warpage: times 10": It is stated once, and heat may bow a sheet by 2 mm.
  "tests.outdoor-13-months.after.warpage: times 10": No later withdrawal stands beside it.
seal-epdm:
  "tests.heat.measured.volatiles_lost: over 10": It is stated once, and a post-cured rubber may lose as little.
