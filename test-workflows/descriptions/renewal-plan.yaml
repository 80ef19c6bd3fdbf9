about: >-
  What each yearly budget buys, which pipes to renew in which year, and how well the forecast
  would have done in the past, on a simulated water network. The workflow variable window_end sets
  the last day of the records.
variables:
  window_end: "2024-12-31"
nodes:
  pipes: {read: examples/data/pipes.csv, note: One row per pipe}
  breaks: {read: examples/data/breaks.csv, note: One row per break}
  plan:
    node: renewal-planner
    note: Learns from the breaks
    in: {table: pipes, failures: breaks}
    set: {installed: installed, id: pipe_id, failed: break_date, failureId: pipe_id,
          windowStart: "2005-01-01", windowEnd: "2024-12-31",
          covariates: [material, diameter, length, soil], log: [diameter, length],
          length: length, lengthUnit: m, horizon: 5, budget: 15000, renewAs: material=PVC,
          group: material, backtestFrom: "2020", consequence: customers}
    bind: {windowEnd: window_end}
    at: [2, 0]
  scenarios:
    node: renewal-scenarios
    note: Open the view for the council's page
    in: {model: plan/model, table: plan/ranking}
    set: {budgets: "0,500000,1000000,2000000,4000000", horizon: 50, costPerLength: 600,
          jobCost: 10000, failureCost: 20000}
    at: [4, 0]
  jobs: {write: programme.csv, note: data/programme.csv, in: {1: scenarios/programme}, at: [6, 0]}
  years: {write: scenarios.csv, note: data/scenarios.csv, in: {1: scenarios/scenarios}, at: [6, 1]}
annotations:
  - title: 1. Read the register and the failure log
    columns: [0, 1]
    text: >-
      The data are simulated. Point the two readers at your own files and execute them. The register
      needs an id and an installation date; the log needs the same id and the date of each failure.
  - title: 2. Learn and rank
    columns: [2, 3]
    text: >-
      Open the Renewal Planner to choose the columns, the years that the log covers, the horizon and
      the budget. Execute it and open its view. The backtest there shows whether the ranking would
      have beaten renewing the oldest pipes first.
  - title: 3. Compare budgets
    columns: [4, 5]
    text: >-
      Open Renewal Scenarios to give your budgets and costs, and a column such as the street by which
      work is let. Its view is the page for whoever decides the budget.
  - title: 4. Hand on the results
    columns: [6, 7]
    text: >-
      The jobs and the yearly forecasts are written to this workflow's data folder. For a nightly
      run, set the workflow variable window_end to a date or to the word today.
expect:
  plan/summary: {converged: true, ranked_units: 4000, backtest_failure_share: [0.3, 1]}
  scenarios/summary: {rows: 4000, holding_budget: [100000, 4000000]}
