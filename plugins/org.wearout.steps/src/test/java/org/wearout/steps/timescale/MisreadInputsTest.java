package org.wearout.steps.timescale;

import static org.junit.Assert.assertEquals;

import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/**
 * Whole-year ages, and rates given as totals, on simulated vans with a known share of wear by use.
 */
public class MisreadInputsTest {
  private static Frame vans(double share) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("bought,broke,age,failed,km,use\n");
    for (int i = 0; i < 3000; i++) {
      double rate = Math.exp(0.5 * random.nextGaussian() - 0.125);
      double life = 7 * Math.sqrt(random.nextExponential()) / (1 - share + share * rate);
      double bought = random.nextDouble(2010, 2022);
      boolean failed = bought + life < 2023;
      double age = Math.min(life, 2023 - bought);
      csv.append(
          (int) bought
              + ","
              + (failed ? String.valueOf((int) (bought + life)) : "")
              + ","
              + age
              + ","
              + (failed ? 1 : 0)
              + ","
              + 15_000 * rate * age
              + ","
              + 15_000 * rate
              + "\n");
    }
    return Frames.parse(csv.toString());
  }

  private static Trial exact(Frame vans, String usage) {
    return Trial.of("time-scale-estimator", vans)
        .with("--lifetimes exit --exit age --event failed --usage " + usage);
  }

  @Test
  public void wholeYearsFromTheBuilderGiveTheTrueShare() {
    Frame built =
        Trial.of("ltrc-builder", vans(0.5))
            .with("--installed bought --failed broke --window-start 2010 --window-end 2022")
            .run()
            .table("lifetimes");
    Outcome fit =
        Trial.of("time-scale-estimator", built)
            .with("--usage km")
            .run()
            .assertWarns("middle of its year");
    assertEquals(0.5, fit.coefficient("eta", "share"), 0.07);
    Outcome asGiven =
        fit.trial()
            .with("--mid-year-failures false")
            .run()
            .assertWarns(WarningCode.COARSE_AGES, "If they are rounded up");
    fit.assertWarns(
        "as given it would be " + Words.percent(asGiven.coefficient("eta", "share")),
        "--mid-year-failures");
  }

  @Test
  public void otherCoarseAgesWarnAndDaysDoNot() {
    Frame vans = vans(0.5);
    double[] age = vans.numbers("age");
    exact(Frames.with(vans, "age", i -> Math.ceil(age[i])), "km")
        .run()
        .assertWarns("steps of 1", "If they are rounded up");
    exact(Frames.with(vans, "age", i -> Math.ceil(365 * age[i])), "km").run().assertNoWarnings();
  }

  @Test
  public void aRateWarnsAndATotalDoesNot() {
    for (double share : new double[] {0.2, 0.9}) {
      exact(vans(share), "use").run().assertWarns("\"use\" does not look like a total");
      exact(vans(share), "km").run().assertNoWarnings();
    }
  }

  @Test
  public void withoutSurvivorsTheNameGivesARateAway() {
    Frame vans = vans(0.5);
    double[] use = vans.numbers("use");
    double[] failed = vans.numbers("failed");
    exact(
            Frames.where(Frames.with(vans, "kmPerYear", i -> use[i]), i -> failed[i] == 1),
            "kmPerYear")
        .run()
        .assertWarns("does not look like a total");
  }
}
