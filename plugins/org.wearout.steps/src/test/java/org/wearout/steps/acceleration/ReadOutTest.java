package org.wearout.steps.acceleration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Failures that are found at read-outs, and lives that rise with stress. */
public class ReadOutTest {
  private static final String COUNTS =
      """
      lower,upper,s,w
      0,500,100,1
      500,1000,100,2
      1000,2000,100,6
      2000,,100,11
      0,500,120,3
      500,1000,120,7
      1000,2000,120,8
      2000,,120,2
      730,730,120,1
      0,500,140,13
      500,1000,140,6
      1000,2000,140,1
      """;

  private static Trial trial(Frame table) {
    return Trial.of("acceleration-test", table).with("--stress s --replicates 99");
  }

  /** Weibull lives, rounded up to a step and stopped at 3000. */
  private static Trial simulated(double slope, double step, int levels, boolean intervals) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder(intervals ? "s,lower,upper\n" : "s,exit,event\n");
    for (int i = 0; i < 200; i++) {
      double above = 60.0 * (i % levels) / (levels - 1);
      double found =
          step
              * Math.ceil(Math.exp(8 + slope * above) * Math.sqrt(random.nextExponential()) / step);
      String failed = intervals ? (found - step) + "," + found : found + ",1";
      csv.append(100 + above)
          .append(',')
          .append(found <= 3000 ? failed : intervals ? "3000," : "3000,0")
          .append('\n');
    }
    return trial(Frames.parse(csv.toString()));
  }

  /** From survreg on Surv(lower, upper, type = "interval2"), with the offset -log K. */
  @Test
  public void intervalsAgreeWithR() {
    Outcome fit =
        trial(Frames.parse(COUNTS))
            .with("--weight w --function eyring --null-slope 0.5")
            .run()
            .assertNoWarnings();
    assertEquals(0.528548453037, fit.summary("slope"), 1e-6);
    assertEquals(0.572147591488, fit.summary("scale"), 1e-6);
    assertEquals(-69.893407580710, fit.summary("log_likelihood"), 1e-6);
    assertEquals(0.242580118786, fit.summary("statistic"), 1e-6);
    assertEquals(
        List.of("levels-likelihood-ratio", "levels-parametric", "wald", "likelihood-ratio"),
        fit.texts("tests", "test"));
    assertEquals(0.112039656141, fit.numbers("tests", "statistic")[3], 1e-6);
    assertTrue(fit.html().contains("tests that need exact ages"));
  }

  @Test
  public void readOutsGivenAsExactAreNotBlamedOnTheLaw() {
    Outcome honest = simulated(-0.05, 500, 4, true).run().assertNoWarnings();
    assertEquals(-0.05, honest.summary("slope"), 0.008);
    for (String method : List.of("weibull", "unspecified")) {
      Outcome rounded =
          simulated(-0.05, 500, 4, false)
              .with("--method", method)
              .run()
              .assertWarns(
                  "read-outs",
                  "the slope is " + Words.number(honest.summary("slope")),
                  "not rejected");
      assertEquals(List.of("not testable"), rounded.texts("summary", "verdict"));
    }
    simulated(-0.05, 10, 4, false).run().assertNoWarnings();
  }

  @Test
  public void whatNeedsExactAgesIsLeftOut() {
    simulated(-0.05, 500, 4, true).with("--method unspecified").assertRefused("exact failure ages");
    simulated(-0.05, 500, 4, true).with("--bandwidth 10").run().assertWarns("is not used");
    Outcome many =
        simulated(-0.05, 500, 50, true).run().assertWarns("cannot be tested", "need exact ages");
    assertEquals(-0.05, many.summary("slope"), 0.008);
  }

  @Test
  public void oneReadOutAtEachOfThreeLevelsTestsNothing() {
    trial(
            Frames.parse(
                "lower,upper,s,w\n0,2000,100,20\n2000,,100,80\n0,1500,120,50\n1500,,120,50\n0,500,140,45\n500,,140,55\n"))
        .with("--weight w")
        .run()
        .assertWarns("read-outs are so few");
  }

  @Test
  public void lifeThatRisesWithStressWarns() {
    for (String law : List.of("log-linear", "inverse-power", "arrhenius", "eyring")) {
      simulated(0.015, 1e-3, 4, false)
          .with("--function", law)
          .run()
          .assertWarns("Life rises with \"s\"");
    }
    simulated(0, 1e-3, 4, false).run().assertNoWarnings();
  }
}
