about: >-
  From a lab's workbook to a report: B10 for two designs, the mode to work on, and the size of
  the next test. The 48 pumps are simulated, and design B's seals truly last twice as long.
nodes:
  sheet: {read: examples/data/bench-test.xlsx, note: One row per pump}
  life:
    node: life-data-analysis
    note: Open the view for the report
    in: {table: sheet}
    set: {exit: hours, event: failed, group: design, times: "1000"}
    at: [2, 0]
  modes:
    node: failure-modes
    note: Which mode to work on
    in: {table: sheet}
    set: {exit: hours, mode: mode, times: "1000"}
    at: [4, 1]
  next:
    node: test-planner
    note: The next test
    set: {mission: "1000", testTime: "2000", shape: "2"}
    at: [6, 0]
annotations:
  - title: 1. Read the workbook
    columns: [0, 1]
    text: >-
      Each pump's hours, whether it failed, and how. Choose your own workbook in this reader, which
      is part of the extension KNIME Excel Support.
  - title: 2. How long do they last?
    columns: [2, 3]
    text: >-
      The view is the report: each design's B10 life with its limits, whether the designs differ,
      and the Weibull plot.
  - title: 3. Why do they fail?
    columns: [4, 5]
    text: >-
      Seals and bearings each get a line. The view says how far B10 would rise without either.
  - title: 4. Plan the next test
    columns: [6, 7]
    text: >-
      How many pumps must run 2,000 hours without a failure to show a B10 of 1,000 hours. The shape
      is about that of the analysis.
expect:
  life/summary: {rows: 48, events: 33, distribution: weibull, limit_method: simulated}
  modes/summary: {rows: 48, events: 33, modes: 2}
  next/summary: {units: 6}
