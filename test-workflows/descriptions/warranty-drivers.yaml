about: >-
  Which of twelve correlated measures of use drive warranty claims, on a simulated fleet of 8,900
  cars. Three were planted: cold_starts, the strongest, then load and oil_temperature.
nodes:
  fleet: {read: examples/data/warranty.csv, note: One row per car}
  screen:
    node: covariate-screening
    note: Which measures matter
    in: {table: fleet}
    set:
      exit: km
      event: claim
      covariates: [speed, trip_length, cold_starts, idle_share, load, torque, fuel_use, engine_speed,
                   oil_temperature, air_temperature, braking, altitude]
    at: [2, 0]
  curves:
    node: kernel-conditional-survival
    note: How much each matters
    in: {table: fleet}
    set: {exit: km, event: claim, covariates: [cold_starts, load, oil_temperature],
          at: "cold_starts=45; cold_starts=60; cold_starts=75"}
    at: [4, 1]
annotations:
  - title: 1. Read the fleet
    columns: [0, 1]
    text: >-
      The data are simulated: each car's distance so far, whether it had a claim, and twelve
      measures of how it is used. Many of the measures rise and fall together.
  - title: 2. Find the few that matter
    columns: [2, 3]
    text: >-
      Covariate Screening compares subsets of the measures, allowing for the cars that have had no
      claim. Its view names the best subset and shows which measures are correlated.
  - title: 3. See how they act
    columns: [4, 5]
    text: >-
      The chosen measures are selected in this node's dialog; with your own data, select those that
      the screening names. It assumes no form for their effect. Its influence table ranks them, and
      its curves compare cars with few and many cold starts.
expect:
  screen/summary: {chosen: "cold_starts,load,oil_temperature"}
  screen/ranking: {covariate: cold_starts}
  curves/influence: {covariate: cold_starts}
