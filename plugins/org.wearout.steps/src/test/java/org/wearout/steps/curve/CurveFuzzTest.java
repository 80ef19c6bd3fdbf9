package org.wearout.steps.curve;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.RefusalException;
import org.wearout.steps.Ports;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Seeded tiny tables full of ties and gaps give sound curves or a refusal, and never an error. */
public class CurveFuzzTest {
  private static final int TABLES = Integer.getInteger("wearout.fuzz", 300);

  private static Frame table(SplittableRandom random, boolean intervals, double unit) {
    StringBuilder csv = new StringBuilder("entry,lower,upper,count,kind,x\n");
    for (int rows = random.nextInt(2, 14); rows > 0; rows--) {
      double entry = random.nextBoolean() ? 0 : random.nextInt(8);
      double lower = entry + random.nextInt(intervals ? 0 : 1, 5);
      double upper =
          random.nextInt(3) == 0
              ? Double.POSITIVE_INFINITY
              : lower + (intervals ? random.nextInt(4) : 0);
      csv.append(
          entry * unit
              + ","
              + lower * unit
              + ","
              + Numbers.text(upper * unit)
              + ","
              + (random.nextBoolean() ? 1 : random.nextDouble(0.01, 5))
              + ",k"
              + random.nextInt(3)
              + ","
              + random.nextInt(4)
              + "\n");
    }
    return Frames.parse(csv.toString());
  }

  /** 1 for a sound curve and 0 for a refusal. */
  private static int check(Trial trial) {
    Outcome fit;
    try {
      fit = trial.run();
    } catch (RefusalException e) {
      return 0;
    } catch (RuntimeException e) {
      throw new AssertionError(trial.values() + "\n" + Frames.text(trial.tables().get("table")), e);
    }
    double[] survival = fit.numbers("curve", "survival");
    for (int k = 0; k < survival.length; k++) {
      boolean wrong =
          survival[k] < 0
              || survival[k] > 1
              || fit.numbers("curve", "lower")[k] > survival[k]
              || fit.numbers("curve", "upper")[k] < survival[k];
      assertFalse(trial.values() + " row " + k, wrong);
    }
    assertEquals(fit.result().model(Ports.MODEL).ages(), fit.model().ages());
    return 1;
  }

  @Test
  public void everyMethodCopes() {
    int fitted = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      CurveMethod method = CurveMethod.values()[seed % CurveMethod.values().length];
      double unit = new double[] {1, 0.1, 3e9, 1e-7}[random.nextInt(4)];
      Frame table =
          table(random, method == CurveMethod.TURNBULL || method == CurveMethod.AUTO, unit);
      String shared =
          "--weight count --start " + (random.nextBoolean() ? 0 : unit * random.nextInt(12) / 2);
      fitted +=
          check(
              Trial.of("survival-curve", table)
                  .with(
                      shared
                          + " --method "
                          + method.id()
                          + (random.nextBoolean() ? " --group kind" : "")
                          + (method == CurveMethod.DIKTA && random.nextBoolean()
                              ? " --covariates x"
                              : "")));
      fitted +=
          check(
              Trial.of("local-linear-survival", table)
                  .with(
                      shared
                          + (random.nextBoolean()
                              ? ""
                              : " --bandwidth " + unit * Math.exp(random.nextDouble(-3, 6)))));
    }
    assertTrue("Only " + fitted + " fits", fitted > TABLES);
  }
}
