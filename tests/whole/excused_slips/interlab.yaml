precision-study:
  "tests.absorptance.points.value: *": The study does not know its quantity, and all laboratories move alike.
heated-house:
  "tests.house.system.hot_water_demand: times 10": It is stated once, and a guest house of this size may use as much.
tn975-collector-1:
  "tests.model.collector.emittance: over 10": Black paint becomes a selective coating, and no test stands beside the model.
evacuated-plate:
  "tests.model.collector.insulation_conductivity: over 10": Fibre becomes a vacuum panel, and no test stands beside the model.
  "tests.model.collector.edge_loss: over 10": A large casing loses as little, and no test stands beside the model.
