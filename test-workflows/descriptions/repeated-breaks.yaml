about: >-
  Every break of a pipe, not only its first, on a simulated water network: a row for each stretch
  between repairs, errors by pipe, and one prediction for each pipe.
nodes:
  pipes: {read: examples/data/pipes.csv, note: One row per pipe}
  breaks: {read: examples/data/breaks.csv, note: One row per break}
  stretches:
    node: ltrc-builder
    note: "A new row after\neach repair"
    in: {table: pipes, failures: breaks}
    set: {installed: installed, id: pipe_id, failed: break_date, failureId: pipe_id,
          windowStart: "2005-01-01", windowEnd: "2024-12-31", splitAtRepairs: true}
  fit:
    node: aft-regression
    note: Errors by pipe
    in: {table: stretches}
    set: {id: pipe_id, covariates: [material, diameter, length], log: [length], smooth: [diameter]}
  predict:
    node: survival-predictor
    note: One row for each pipe
    in: {model: fit, table: stretches}
    set: {id: pipe_id, horizon: 5}
annotations:
  - title: 1. Split each history
    columns: [0, 1]
    text: >-
      The data are simulated. The LTRC Builder starts a new row after each repair, so a pipe that
      broke twice has three rows.
  - title: 2. Fit and predict by pipe
    columns: [2, 3]
    text: >-
      Both nodes are told which column names the pipe. Without it, each row would count as a pipe
      of its own, and the limits would be too narrow. The diameter's effect is a smooth curve, which
      the regression's view draws.
expect:
  fit/summary: {converged: true}
  predict/summary: {predicted: 4000, units_in_total: 4000}
