package org.wearout.steps.aft;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The checks of the AFT assumption and of proportional hazards, on simulated groups. */
public class CrossingCurvesTest {
  private static final List<String> METHODS =
      List.of("weibull", "lognormal", "loglogistic", "exponential", "log-rank", "gehan");

  /** Group a has Weibull shape 2. The weight makes the sample count as a larger one. */
  private static Frame groups(double shape, boolean years, int units, int weight) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder(years ? "lower,upper,g,w\n" : "exit,event,g,w\n");
    for (int i = 0; i < units; i++) {
      boolean a = i % 2 == 0;
      double life = (a ? 20 : 25) * Math.pow(random.nextExponential(), 1 / (a ? 2 : shape));
      int end = 1 + random.nextInt(60);
      String failure = years ? Math.floor(life) + "," + Math.ceil(life) : life + ",1";
      csv.append(life <= end ? failure : end + (years ? "," : ",0"));
      csv.append((a ? ",a," : ",b,") + weight + "\n");
    }
    return Frames.parse(csv.toString());
  }

  private static Outcome run(String step, Frame table, String flags) {
    return Trial.of(step, table).with("--covariates g --weight w " + flags).run();
  }

  @Test
  public void crossingCurvesWarn() {
    for (String method : METHODS) {
      run("aft-regression", groups(0.7, false, 600, 1), "--method " + method)
          .assertWarns("only multiply life", "g=b");
    }
    Frame years = groups(0.7, true, 600, 1);
    run("aft-regression", years, "--method weibull").assertWarns("only multiply life", "g=b");
    for (String knots : List.of("all", "minimal")) {
      run("farrington-model", years, "--knots " + knots).assertWarns("proportional hazards", "g=b");
    }
  }

  @Test
  public void aTrueModelAndASlightDepartureInManyUnitsDoNot() {
    for (double shape : new double[] {2, 2.15}) {
      for (String method : List.of("weibull", "log-rank", "gehan")) {
        run("aft-regression", groups(shape, false, 6000, 100), "--method " + method)
            .assertNoWarnings();
      }
      run("farrington-model", groups(shape, true, 6000, 100), "--knots all").assertNoWarnings();
    }
  }
}
