package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wearout.cli.csv.CsvOutput;

/**
 * One job for Wearout and for R, whose side is in {@code race.R} under the same id.
 *
 * @param rival what R runs
 * @param goal how many times faster the fit is to be on all threads; 0 for no goal
 * @param rivalInput R's data
 */
record Race(
    String id,
    String rival,
    double goal,
    Input input,
    Input rivalInput,
    Fit fit,
    Tolerance tolerance) {
  /** Which simulated table. */
  record Input(RaceData.Watching watching, int rows) {
    /** A trial does not shrink a table below this. */
    private static final int FEWEST_ROWS = 70;

    int size(Workbench bench) {
      return Math.max(Math.min(rows, FEWEST_ROWS), bench.size(rows));
    }

    RaceData simulate(Workbench bench) {
      return RaceData.simulate(watching, size(bench));
    }

    /** The table as a CSV file, which is written once. */
    Path file(Workbench bench) throws IOException {
      Path file = bench.file(watching + "-" + rows + ".csv");
      if (!Files.exists(file)) {
        CsvOutput.write(file, simulate(bench).frame());
      }
      return file;
    }
  }

  /** The work that is timed, from columns in memory to estimates with errors. */
  @FunctionalInterface
  interface Fit {
    RaceAnswer of(RaceData data, int replicates);
  }

  /** The most that the two answers may differ, as {@link RaceAnswer} measures it. */
  record Tolerance(double estimates, double errors) {}
}
