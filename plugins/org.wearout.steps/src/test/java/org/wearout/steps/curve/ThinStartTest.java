package org.wearout.steps.curve;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Trial;

/**
 * Where no unit is watched from new and early failures are common, the limits are too narrow, so
 * the curve warns.
 */
public class ThinStartTest {
  /** How many of 100 samples of 100 Weibull lives, entering evenly up to an age, get a warning. */
  private static long warned(double shape, double lastEntry) {
    return Resampler.run(
            1,
            100,
            Progress.NONE,
            random -> {
              double[] entry = new double[100];
              double[] exit = new double[100];
              for (int i = 0; i < exit.length; i++) {
                while (exit[i] <= entry[i]) {
                  entry[i] = lastEntry * random.nextDouble();
                  exit[i] = Math.pow(random.nextExponential(), 1 / shape);
                }
              }
              Frame table =
                  Frames.with(
                      Frame.of(NumberColumn.of("entry", entry), NumberColumn.of("exit", exit)),
                      "event",
                      row -> 1);
              return Trial.of("survival-curve", table).run().summary("warning_count");
            })
        .stream()
        .filter(count -> count > 0)
        .count();
  }

  @Test
  public void warnsWhenEarlyFailuresAreCommon() {
    assertTrue(warned(0.5, 0.025) >= 95);
  }

  @Test
  public void isQuietWhenTheyAreRareOrUnitsAreWatchedFromNew() {
    assertEquals(0, warned(5, 0.025));
    assertEquals(0, warned(0.5, 0));
  }
}
