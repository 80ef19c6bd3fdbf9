package org.wearout.core.aft;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Departure;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/** Testing a part of a large table first loses no finding of the test on every row. */
public class EqualSpreadTest {
  private static final int ROWS = 60_000;

  private record Case(Lifetimes lifetimes, DesignMatrix design, ParametricAft model) {
    boolean ruledOut() {
      return EqualSpread.ruledOut(lifetimes, design, model, Progress.NONE);
    }

    List<Departure> onEveryRow() {
      return new EqualSpread(lifetimes, design, model).test(Progress.NONE);
    }

    List<Departure> reported() {
      return EqualSpread.departures(lifetimes, design, model, Progress.NONE);
    }
  }

  /** Simulated Weibull lives, whose scale is so many times as large in a share of the units. */
  private static Case simulated(long seed, double share, double factor) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] size = new double[ROWS];
    double[] level = new double[ROWS];
    double[] entry = new double[ROWS];
    double[] exit = new double[ROWS];
    boolean[] failed = new boolean[ROWS];
    for (int i = 0; i < ROWS; i++) {
      size[i] = random.nextGaussian();
      level[i] = random.nextDouble() < share ? 1 : 0;
      double shape = level[i] == 1 ? 2 / factor : 2;
      double typical = Math.exp(0.3 * size[i] - 0.2 * level[i]);
      entry[i] = random.nextBoolean() ? 0 : random.nextDouble(0.5);
      double life =
          typical
              * Math.pow(Math.pow(entry[i] / typical, shape) + random.nextExponential(), 1 / shape);
      exit[i] = Math.min(life, 1.5);
      failed[i] = life <= 1.5;
    }
    Lifetimes lifetimes = Lifetimes.ofExits(entry, exit, failed);
    DesignMatrix design = DesignMatrix.of(CovariateData.numeric(ROWS, size, level), Progress.NONE);
    return new Case(
        lifetimes,
        design,
        AftEstimator.fit(lifetimes, design, LifeDistribution.WEIBULL, Progress.NONE).model());
  }

  @Test
  public void aPartRulesOutWhatIsNotThere() {
    for (int seed = 0; seed < 3; seed++) {
      Case sound = simulated(seed, 0.5, 1);
      assertTrue(sound.ruledOut());
      assertEquals(List.of(), sound.onEveryRow());
    }
  }

  @Test
  public void aRareLevelIsLeftToEveryRow() {
    assertFalse(simulated(1, 0.0001, 1).ruledOut());
    List<Departure> found = simulated(2, 0.003, 2).reported();
    assertEquals(List.of("x2"), found.stream().map(Departure::term).toList());
  }

  @Test
  public void aWiderSpreadInASmallGroupIsNeverHarderToSee() {
    double before = 0;
    for (double factor : new double[] {1.5, 2, 3}) {
      List<Departure> found = simulated(3, 0.01, factor).reported();
      assertEquals(List.of("x2"), found.stream().map(Departure::term).toList());
      assertTrue(found.get(0).change() > before);
      before = found.get(0).change();
    }
  }

  @Test
  public void theFindingsAreThoseOfEveryRowAroundTheThreshold() {
    for (int step = 0; step < 12; step++) {
      double factor = Math.exp((step % 2 == 0 ? 1 : -1) * (0.1 + 0.025 * step));
      Case near = simulated(step, step % 3 == 0 ? 0.1 : 0.5, factor);
      assertEquals(near.onEveryRow(), near.reported());
    }
    assertEquals(Math.log(1.4), simulated(1, 0.5, 1.4).reported().get(0).change(), 0.05);
  }
}
