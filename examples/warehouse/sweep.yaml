# Compares three priority orders on one floor: ./lexmapf sweep examples/warehouse/sweep.yaml
maps: floor
scenarios: orders.scen
agents: [1, 2]
costs: [safety.cost, time=unit, energy.cost]
orders:
  - [safety, time, energy]
  - [time, safety, energy]
  - [energy, time, safety]
time-limit: 10s
