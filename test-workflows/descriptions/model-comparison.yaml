about: >-
  The Farrington, Cox and Poisson models, fitted on some zones of a simulated water network and
  scored on another by the C-index and the area under the ROC curve.
nodes:
  pipes: {read: examples/data/pipes.csv, note: One row per pipe}
  breaks: {read: examples/data/breaks.csv, note: One row per break}
  years:
    node: interval-builder
    note: Breaks to the year
    in: {table: pipes, failures: breaks}
    set: {installed: installed, id: pipe_id, failed: break_date, failureId: pipe_id,
          windowStart: "2005-01-01", windowEnd: "2024-12-31"}
  dates:
    node: ltrc-builder
    note: Breaks to the day
    in: {table: pipes, failures: breaks}
    set: {installed: installed, id: pipe_id, failed: break_date, failureId: pipe_id,
          windowStart: "2005-01-01", windowEnd: "2024-12-31", failureCounts: true}
  split years:
    node: nominal-value-row-splitter
    note: Hold out the South
    in: {1: years}
    set: {selected_column: zone, filter config/excluded_names: [South],
          filter config/enforce_option: EnforceExclusion}
  split dates:
    node: nominal-value-row-splitter
    note: Hold out the South
    in: {1: dates}
    set: {selected_column: zone, filter config/excluded_names: [South],
          filter config/enforce_option: EnforceExclusion}
  farrington:
    node: farrington-model
    in: {table: split years/1}
    set: {covariates: [material, diameter, length, soil], log: [diameter, length]}
    at: [3, 0]
  farrington risk: {node: survival-predictor, in: {model: farrington, table: split dates/2}, set: {median: false}, at: [4, 0]}
  farrington c: {node: c-index, note: Farrington, in: {table: farrington risk}, at: [5, 0]}
  farrington roc: {node: roc-analysis, note: Farrington, in: {table: farrington risk}, at: [5, 1]}
  cox:
    node: cox-regression
    in: {table: split dates/1}
    set: {covariates: [material, diameter, length, soil], log: [diameter, length]}
    at: [3, 2]
  cox risk: {node: survival-predictor, in: {model: cox, table: split dates/2}, set: {median: false}, at: [4, 2]}
  cox c: {node: c-index, note: Cox, in: {table: cox risk}, at: [5, 2]}
  cox roc: {node: roc-analysis, note: Cox, in: {table: cox risk}, at: [5, 3]}
  poisson:
    node: failure-rate-regression
    in: {table: split dates/1}
    set: {covariates: [material, diameter, length, soil], log: [diameter, length], errors: robust}
    at: [3, 4]
  poisson risk: {node: survival-predictor, in: {model: poisson, table: split dates/2}, set: {median: false}, at: [4, 4]}
  poisson c: {node: c-index, note: Poisson, in: {table: poisson risk}, at: [5, 4]}
  poisson roc: {node: roc-analysis, note: Poisson, in: {table: poisson risk}, at: [5, 5]}
annotations:
  - title: 1. Build lifetimes, and hold some out
    columns: [0, 2]
    text: >-
      The data are simulated. The Farrington model needs only the year of a break; Cox regression
      takes the day, and the Poisson model the number of breaks. The South zone is kept from all
      three, so that they are judged on pipes that they have not seen.
  - title: 2. Fit three models
    columns: [3, 4]
    text: >-
      Each learner gets the same covariates. Each predictor gives the held-out pipes a risk score.
  - title: 3. Compare them
    columns: [5, 6]
    text: >-
      The C-index asks whether riskier pipes broke at a younger age; the ROC area asks whether they
      broke at all in these years. For both, 0.5 is guessing. Read each figure with its limits:
      differences within them mean little.
expect:
  farrington c/summary: {rows: 998, events: 150, c_index: [0.74, 0.77]}
  cox c/summary: {c_index: [0.74, 0.77]}
  poisson c/summary: {c_index: [0.74, 0.77]}
  farrington roc/summary: {roc_area: [0.80, 0.825]}
  cox roc/summary: {roc_area: [0.80, 0.825]}
  poisson roc/summary: {roc_area: [0.82, 0.84]}
