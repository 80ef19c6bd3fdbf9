about: >-
  How many returns to expect in each coming month, what they will cost, and the reserve to hold,
  from a chart of returns and from dated sales and claims. The data are simulated.
nodes:
  chart: {read: examples/data/returns-chart.csv, note: One row per lot}
  sales: {read: examples/data/sales.csv, note: One row per unit sold}
  claims: {read: examples/data/claims.csv, note: One row per claim}
  byLot:
    node: warranty-forecast
    note: 12 months of cover
    in: {table: chart}
    set: {lot: lot, shipped: shipped, warrantyLength: "12", costPerReturn: "80", futureShipments: "1100",
          returns: ["2023-07", "2023-08", "2023-09", "2023-10", "2023-11", "2023-12",
                    "2024-01", "2024-02", "2024-03", "2024-04", "2024-05", "2024-06",
                    "2024-07", "2024-08", "2024-09", "2024-10", "2024-11", "2024-12"]}
    at: [2, 0]
  byDate:
    node: warranty-forecast
    note: 24 months of cover
    in: {table: sales, claims: claims}
    set: {id: unit_id, sold: sold, claimId: unit_id, claimed: claim_date, windowEnd: "2024-12-31",
          warrantyLength: "24", claimCost: cost}
    at: [2, 1]
  lots: {write: lots.csv, note: data/lots.csv, in: {1: byLot/lots}, at: [4, 0]}
  forecast: {write: forecast.csv, note: data/forecast.csv, in: {1: byDate/forecast}, at: [4, 1]}
annotations:
  - title: 1. Read a chart, or sales and claims
    columns: [0, 1]
    text: >-
      The data are simulated, for two products. Keep the branch that suits your records. A chart has
      a row for each lot and a column of returns for each month. Sales and claims share an id.
  - title: 2. Forecast
    columns: [2, 3]
    text: >-
      Set the warranty's length, since older units no longer come back. Execute the node and open
      its view for the returns, the reserve, the backtest and the lots that return more than the rest.
  - title: 3. Hand on the results
    columns: [4, 5]
    text: >-
      The lots and the monthly forecast are written to this workflow's data folder.
expect:
  byLot/summary: {lots_marked: 1, expected: [480, 620]}
  byDate/summary: {rows: 5000}
