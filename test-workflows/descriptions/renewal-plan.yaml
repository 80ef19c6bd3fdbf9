about: >-
  Which pipes to renew first within a budget, how many breaks to expect, and how well the ranking
  would have done in the past, on a simulated water network. The workflow variable window_end sets
  the last day of the records.
variables:
  window_end: "2024-12-31"
nodes:
  pipes: {read: examples/data/pipes.csv, note: One row per pipe}
  breaks: {read: examples/data/breaks.csv, note: One row per break}
  plan:
    node: renewal-planner
    note: Open the view for the report
    in: {table: pipes, failures: breaks}
    set: {installed: installed, id: pipe_id, failed: break_date, failureId: pipe_id,
          windowStart: "2005-01-01", windowEnd: "2024-12-31",
          covariates: [material, diameter, length, soil], log: [diameter, length],
          length: length, lengthUnit: m, horizon: 5, budget: 15000, renewAs: material=PVC,
          group: material, backtestFrom: "2020"}
    bind: {windowEnd: window_end}
    at: [2, 0]
  list: {write: shortlist.csv, note: data/shortlist.csv, in: {1: plan/shortlist}, at: [4, 0]}
  forecast: {write: forecast.csv, note: data/forecast.csv, in: {1: plan/forecast}, at: [4, 1]}
annotations:
  - title: 1. Read the register and the failure log
    columns: [0, 1]
    text: >-
      The data are simulated. Point the two readers at your own files and execute them. The register
      needs an id and an installation date; the log needs the same id and the date of each failure.
  - title: 2. Plan
    columns: [2, 3]
    text: >-
      Open the Renewal Planner to choose the columns, the years that the log covers, the horizon and
      the budget. Execute it and open its view. The backtest there shows whether the ranking would
      have beaten renewing the oldest pipes first.
  - title: 3. Hand on the results
    columns: [4, 5]
    text: >-
      The list and the yearly forecast are written to this workflow's data folder. For a nightly
      run, set the workflow variable window_end to a date or to the word today.
expect:
  plan/summary: {converged: true, ranked_units: 4000, backtest_failure_share: [0.3, 1]}
