about: >-
  From an asset register and a failure log to a fitted, scored survival model, on a simulated water
  network. The workflow variable window_end sets the last day of the records.
variables:
  window_end: "2024-12-31"
nodes:
  pipes: {read: examples/data/pipes.csv, note: One row per pipe}
  breaks: {read: examples/data/breaks.csv, note: One row per break}
  lifetimes:
    node: ltrc-builder
    note: "Age at entry, and at\nfirst break or the end"
    in: {table: pipes, failures: breaks}
    set: {installed: installed, id: pipe_id, failed: break_date, failureId: pipe_id,
          windowStart: "2005-01-01", windowEnd: "2024-12-31"}
    bind: {windowEnd: window_end}
  fit:
    node: aft-regression
    note: What shortens life
    in: {table: lifetimes}
    set: {covariates: [material, diameter, length, soil], log: [diameter, length]}
  keep:
    node: survival-model-writer
    note: data/model.json
    in: {1: fit}
    set: {overwrite: true}
  predict:
    node: survival-predictor
    note: Risk of each pipe
    in: {model: fit, table: lifetimes}
    set: {lifePercentiles: 10, times: 50, horizon: 5}
  score:
    node: c-index
    note: Does the risk rank well?
    in: {table: predict}
    set: {score: risk_score}
    at: [4, 1]
  write: {write: score.csv, note: data/score.csv, in: {1: score/summary}, at: [5, 1]}
annotations:
  - title: 1. Turn records into lifetimes
    columns: [0, 1]
    text: >-
      The data are simulated. Point the two readers at your own register and failure log, then open
      the LTRC Builder and choose the columns and the years that the log covers. Its second output
      lists every row that was left out, with the reason.
  - title: 2. Fit and predict
    columns: [2, 3]
    text: >-
      Open the AFT Regression's view to read what shortens life. A time ratio of 0.5 means half the
      life. The predictor adds each pipe's risk and its chance of breaking within five years.
  - title: 3. Judge the model
    columns: [4, 5]
    text: >-
      A C-index of 0.5 is guessing and 1 is a perfect ranking. Here it is measured on the rows that
      were fitted, which flatters a little. For a nightly run, set the workflow variable window_end
      to a date or to the word today.
expect:
  fit/summary: {converged: true}
  score/summary: {c_index: [0.65, 0.9]}
