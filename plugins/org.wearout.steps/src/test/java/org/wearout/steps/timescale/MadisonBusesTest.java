package org.wearout.steps.timescale;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/**
 * The first engine replacements of Madison Metro's buses (Rust, 1987), in months and thousands of
 * miles.
 */
public class MadisonBusesTest {
  private final Frame buses = Frames.read(Project.field("madison_buses.csv"));
  private final Frame odometer = Frames.read(Project.field("madison_odometer.csv"));

  private double age(int bus, String what) {
    return 12 * (buses.numbers(what + "_year")[bus] - buses.numbers("purchase_year")[bus])
        + buses.numbers(what + "_month")[bus]
        - buses.numbers("purchase_month")[bus];
  }

  private boolean replaced(int bus) {
    return buses.numbers("repl1_year")[bus] > 0;
  }

  private double[] readings(int bus) {
    double id = buses.numbers("bus")[bus];
    double[] ids = odometer.numbers("bus");
    return Frames.where(odometer, row -> ids[row] == id).numbers("odometer");
  }

  /** A survivor leaves in the month of its last reading, plus the lag. */
  private Frame lifetimes(double lag) {
    Frame table = Frames.with(buses, "event", i -> replaced(i) ? 1 : 0);
    table =
        Frames.with(
            table,
            "exit",
            i -> replaced(i) ? age(i, "repl1") : age(i, "begin") + readings(i).length - 1 + lag);
    return Frames.with(
        table,
        "miles",
        i ->
            (replaced(i)
                    ? buses.numbers("repl1_odometer")[i]
                    : Arrays.stream(readings(i)).max().orElseThrow())
                / 1000);
  }

  /** Purchases and replacements fall in mid-month, and readings at a month's end. */
  private Trial metered() {
    Map<Double, Double> begins = new HashMap<>();
    IntStream.range(0, buses.rows())
        .forEach(i -> begins.put(buses.numbers("bus")[i], age(i, "begin")));
    double[] ids = odometer.numbers("bus");
    double[] months = odometer.numbers("reading");
    Frame log =
        Frames.with(
            odometer, "age", row -> begins.getOrDefault(ids[row], Double.NaN) + months[row] - 0.5);
    return Trial.of(
            "time-scale-estimator", Frames.with(lifetimes(0.5), "entry", i -> age(i, "begin")))
        .table("readings", log)
        .with("--id bus --reading-age age --reading-usage odometer --time-unit months");
  }

  @Test
  public void minimumCvMatchesTheClosedForm() {
    Expected expected = Expected.ofField("madison", "min_cv");
    Trial trial =
        Trial.of("time-scale-estimator", lifetimes(0)).with("--usage miles --method min-cv");
    trial.assertRefused("49 rows of units that still work", "--failures-only");
    Outcome outcome =
        trial
            .with("--failures-only true")
            .run()
            .assertWarns("failures only")
            .assertWarns("boundary", "usage alone");
    expected.check("a_unconstrained", 1e-8, outcome.summary("unconstrained_eta"));
    expected.check(
        "cv",
        1e-9,
        outcome.summary("cv_age"),
        outcome.summary("cv_usage"),
        outcome.summary("unconstrained_cv"));
    assertEquals(1, outcome.coefficient("eta", "estimate"), 0);
    assertEquals(expected.get("cv", "miles"), outcome.summary("cv"), 1e-9);
  }

  /** Mileage alone is R's Weibull fit to miles, with the Jacobian of miles against months. */
  @Test
  public void likelihoodAtTheBoundaryIsThatOfMileage() {
    Frame table = lifetimes(0);
    Outcome outcome =
        Trial.of("time-scale-estimator", table)
            .with("--usage miles --method weibull --scale multiplicative")
            .run()
            .assertWarns("boundary");
    Expected miles = Expected.ofField("madison", "survreg_miles_weibull ~ 1");
    double jacobian =
        IntStream.range(0, table.rows())
            .filter(this::replaced)
            .mapToDouble(i -> Math.log(table.numbers("miles")[i] / table.numbers("exit")[i]))
            .sum();
    assertEquals(miles.get("loglik", "model") + jacobian, outcome.summary("log_likelihood"), 1e-6);
    miles.check("scale", 1e-6, outcome.summary("scale"));
  }

  @Test
  public void theReadingsShowWearByUseOnEitherScale() {
    for (String scale : List.of("linear", "multiplicative")) {
      Outcome outcome = metered().with("--scale", scale).run().assertNoWarnings();
      Expected.ofField("madison", "construction")
          .check("rows", 0, outcome.summary("rows"), outcome.summary("events"));
      assertEquals(List.of("usage"), outcome.texts("summary", "wears_by"));
      assertEquals(1, outcome.coefficient("eta", "share_upper"), 0);
    }
  }

  /**
   * Buses stand idle around a replacement, which misleads every method that rests on the last rate.
   */
  @Test
  public void methodsThatRestOnTheLastRateWarn() {
    for (String flags :
        List.of(
            "--rank-weight current-rate",
            "--rank-weight current-rate --scale multiplicative",
            "--method weibull",
            "--method lognormal")) {
      metered().with(flags).run().assertWarns("used less than usual", "average-rate");
    }
  }
}
