package org.wearout.steps.testing;

import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;

/** Madison's bus engines. Skips the test where the field data are absent. */
public final class Madison {
  private Madison() {}

  /**
   * Each bus at its first replacement or last reading: begin, months, event, miles in thousands,
   * and rate.
   */
  public static Frame buses() {
    Frame buses = Frames.read(Project.field("madison_buses.csv"));
    Frame odometer = Frames.read(Project.field("madison_odometer.csv"));
    double[] owner = odometer.numbers("bus");
    double[][] values = new double[5][buses.rows()];
    for (int i = 0; i < buses.rows(); i++) {
      double bus = buses.numbers("bus")[i];
      double[] readings = Frames.where(odometer, row -> owner[row] == bus).numbers("odometer");
      boolean replaced = buses.numbers("repl1_year")[i] > 0;
      values[0][i] = month(buses, "begin", i) - month(buses, "purchase", i);
      values[1][i] =
          replaced
              ? month(buses, "repl1", i) - month(buses, "purchase", i)
              : values[0][i] + readings.length - 1;
      values[2][i] = replaced ? 1 : 0;
      values[3][i] =
          (replaced ? buses.numbers("repl1_odometer")[i] : readings[readings.length - 1]) / 1000;
      values[4][i] = values[3][i] / values[1][i];
    }
    return Frame.of(
        NumberColumn.of("begin", values[0]),
        NumberColumn.of("months", values[1]),
        NumberColumn.of("event", values[2]),
        NumberColumn.of("miles", values[3]),
        NumberColumn.of("rate", values[4]));
  }

  private static double month(Frame buses, String what, int i) {
    return 12 * buses.numbers(what + "_year")[i] + buses.numbers(what + "_month")[i];
  }
}
