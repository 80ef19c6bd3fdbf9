package org.wearout.steps.kernel;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Bandwidths under copied rows, and influence across kinds of covariate, on simulated units. */
public class KernelScalesTest {
  private static Trial kernel(CharSequence csv) {
    return Trial.of("kernel-conditional-survival", Frames.parse(csv.toString()));
  }

  private static String outcome(SplittableRandom random, double logLife, double end) {
    double life = Math.exp(logLife) * Math.sqrt(random.nextExponential());
    return Math.min(life, end) + "," + (life <= end ? 1 : 0);
  }

  private static String copied(boolean repeat) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("exit,event,x,z,w,ten\n");
    for (int i = 0; i < 500; i++) {
      double x = random.nextGaussian();
      int w = 1 + random.nextInt(4);
      String row =
          outcome(random, 3 + 0.4 * x, 30)
              + ","
              + x
              + ","
              + random.nextGaussian()
              + ","
              + w
              + ",10\n";
      csv.append(row.repeat(repeat ? w : 1));
    }
    return csv.toString();
  }

  @Test
  public void copiesDoNotNarrowTheBandwidths() {
    String flags = "--covariates x,z --times 15 --at x=0,z=0";
    Trial plain = kernel(copied(false)).with(flags);
    double[] bandwidths = plain.run().numbers("influence", "bandwidth");
    assertArrayEquals(
        bandwidths, plain.with("--weight ten").run().numbers("influence", "bandwidth"), 1e-9);
    for (Trial trial : List.of(plain.with("--weight w"), kernel(copied(true)).with(flags))) {
      Outcome out = trial.run();
      assertEquals("x", out.texts("influence", "covariate").get(0));
      assertTrue(out.numbers("influence", "bandwidth")[0] > bandwidths[0] / 2);
      assertEquals(
          Math.exp(-Math.pow(15 / Math.exp(3), 2)), out.numbers("curve", "survival")[0], 0.08);
    }
  }

  @Test
  public void unitsThatAreIdenticalByChanceStillTellGroupsApart() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("exit,event,g\n");
    for (int i = 0; i < 1200; i++) {
      double life = Math.ceil(random.nextExponential() * (i % 2 == 0 ? 10 : 30));
      csv.append(Math.min(life, 4) + "," + (life <= 4 ? 1 : 0) + (i % 2 == 0 ? ",a\n" : ",b\n"));
    }
    Outcome out = kernel(csv).with("--covariates g --times 4 --at g=a").run();
    assertEquals(Math.exp(-0.4), out.numbers("curve", "survival")[0], 0.05);
  }

  /**
   * Per standard deviation, x has 0.40 in log life, and g, flag and the three-level h have 0.25.
   */
  @Test
  public void numbersAndCategoriesAreRankedOnOneScale() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("exit,event,x,g,flag,h\n");
    for (int i = 0; i < 24_000; i++) {
      double x = random.nextGaussian();
      int g = random.nextInt(2);
      int flag = random.nextInt(2);
      int h = random.nextInt(3);
      double logLife = 3 + 0.4 * x + 0.5 * (g + flag) + 0.25 * Math.sqrt(1.5) * h;
      csv.append(outcome(random, logLife, 200) + "," + x + ",g" + g + "," + flag + ",h" + h + "\n");
    }
    Outcome out = kernel(csv).with("--covariates x,g,flag,h").run();
    assertEquals("x", out.texts("influence", "covariate").get(0));
    double[] areas = out.numbers("influence", "area");
    for (int rank = 1; rank < areas.length; rank++) {
      assertEquals(0.25 / 0.4, areas[rank] / areas[0], 0.2);
    }
  }
}
