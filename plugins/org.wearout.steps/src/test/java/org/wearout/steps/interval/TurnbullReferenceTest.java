package org.wearout.steps.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.Test;
import org.wearout.core.interval.Turnbull;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;

/** Turnbull's estimator against a direct maximisation in R. */
public class TurnbullReferenceTest {
  private static void check(Expected expected, double[] lower, double[] upper, double[] weight) {
    Turnbull curve =
        Turnbull.of(Lifetimes.of(new double[lower.length], lower, upper, weight), Progress.NONE);
    expected.check("loglik", 1e-10, curve.logLikelihood());
    expected.check(
        "surv",
        1e-8,
        expected.terms("surv").keySet().stream()
            .mapToDouble(time -> curve.survivalAt(Double.parseDouble(time)))
            .toArray());
  }

  private static void checkRetraction(String model, Frame frame) {
    double[] upper =
        Arrays.stream(frame.numbers("upper"))
            .map(u -> Double.isNaN(u) ? Double.POSITIVE_INFINITY : u)
            .toArray();
    check(
        Expected.of("bcdeter", model),
        frame.numbers("lower"),
        upper,
        Arrays.stream(upper).map(u -> 1).toArray());
  }

  @Test
  public void matchesOnIntervalsWithTwoExactTimes() {
    Frame all = Frames.published("bcdeter");
    checkRetraction("turnbull", all);
    checkRetraction("turnbull treat=1", Frames.where(all, i -> all.numbers("treat")[i] == 1));
    checkRetraction("turnbull treat=2", Frames.where(all, i -> all.numbers("treat")[i] == 2));
  }

  @Test
  public void matchesOnWeightedSingleInspections() {
    Frame wheels = Frames.published("turbine");
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < wheels.rows(); i++) {
      double hours = wheels.numbers("hours")[i];
      double failed = wheels.numbers("failed")[i];
      rows.add(new double[] {0, hours, failed});
      rows.add(
          new double[] {hours, Double.POSITIVE_INFINITY, wheels.numbers("inspected")[i] - failed});
    }
    IntFunction<double[]> column =
        c -> rows.stream().filter(row -> row[2] > 0).mapToDouble(row -> row[c]).toArray();
    check(Expected.of("turbine", "turnbull"), column.apply(0), column.apply(1), column.apply(2));
  }
}
