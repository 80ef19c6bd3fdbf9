package org.wearout.benchmarks.speed;

/**
 * One job for Wearout and for R, whose side is in {@code race.R} under the same id.
 *
 * @param rival what R runs
 * @param goal how many times faster the fit is to be on all threads; 0 for no goal
 * @param rivalInput R's data
 * @param command the step and its options for the whole process; blank where there is none
 */
record Race(
    String id,
    String rival,
    double goal,
    Input input,
    Input rivalInput,
    Fit fit,
    Tolerance tolerance,
    String command) {
  /** Which simulated table. */
  record Input(RaceData.Watching watching, int rows) {}

  /** The work that is timed, from columns in memory to estimates with errors. */
  @FunctionalInterface
  interface Fit {
    RaceAnswer of(RaceData data, int replicates);
  }

  /** The most that the two answers may differ, as {@link RaceAnswer} measures it. */
  record Tolerance(double estimates, double errors) {}
}
