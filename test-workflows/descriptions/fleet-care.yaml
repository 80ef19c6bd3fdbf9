about: >-
  Whether a fleet is getting worse, when to replace a part, and how many spares to hold, for a
  simulated fleet of trucks.
nodes:
  orders: {read: examples/data/work-orders.csv, note: One row per repair}
  trucks: {read: examples/data/trucks.csv, note: One row per truck}
  pumps: {read: examples/data/water-pumps.csv, note: One row per water pump}
  history:
    node: repair-history
    note: Is it getting worse?
    in: {table: trucks, failures: orders}
    set: {id: truck_id, installed: installed, failed: date, failureId: truck_id,
          windowStart: "2018-01-01", windowEnd: "2024-12-31", cost: cost, group: make, horizon: "1"}
    at: [2, 0]
  life:
    node: life-data-analysis
    note: How long does a pump last?
    in: {table: pumps}
    set: {lifetimes: exit, exit: km, event: failed}
    at: [2, 2]
  spares:
    node: spares-forecast
    note: Pumps for the next 36,000 km
    in: {model: life/model, table: trucks}
    set: {age: pump_km, horizon: "36000", ageUnit: km}
    at: [4, 1]
  replace:
    node: replacement-age
    note: When to replace a pump
    in: {model: life/model}
    set: {plannedCost: "400", failureCost: "2500", ageUnit: km}
    at: [4, 2]
annotations:
  - title: 1. Read the fleet's records
    columns: [0, 1]
    text: >-
      The data are simulated: a register of trucks, their work orders, and the distance that each
      water pump ran until it failed, or has run so far.
  - title: 2. Look back
    columns: [2, 3]
    text: >-
      The Repair History's view says whether repairs come more often with age, and which trucks
      stand out. Life Data Analysis fits the life of one part.
  - title: 3. Plan
    columns: [4, 5]
    text: >-
      Both nodes take that model. The spares are those needed if pumps run to failure; the
      Replacement Age shows what replacing them earlier would save.
expect:
  history/summary: {units: 120, laplace_z: [2, 6]}
  spares/summary: {spares: [30, 40]}
  replace/summary: {replacement_age: [70000, 90000]}
