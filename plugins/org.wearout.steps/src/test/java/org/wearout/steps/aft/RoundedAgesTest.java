package org.wearout.steps.aft;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Whole years in a short window bias a parametric fit, which then says so. */
public class RoundedAgesTest {
  /** Exponential lives, three times as long in one group, with ages rounded up to a step. */
  private static Outcome fit(double step) {
    SplittableRandom random = new SplittableRandom(1);
    double[] life =
        IntStream.range(0, 2000)
            .mapToDouble(i -> (i % 2 == 0 ? 2 : 6) * random.nextExponential())
            .toArray();
    Frame table =
        Frame.of(
            NumberColumn.of(
                "exit",
                Arrays.stream(life).map(t -> Math.min(6, step * Math.ceil(t / step))).toArray()));
    table = Frames.with(Frames.with(table, "event", i -> life[i] <= 6 ? 1 : 0), "x", i -> i % 2);
    return Trial.of("aft-regression", table).with("--covariates x").run();
  }

  @Test
  public void coarseAgesWarnAndFineOnesDoNot() {
    assertTrue(
        Math.abs(
                fit(1).assertWarns("steps of 1", "Interval Builder").coefficient("x", "estimate")
                    - Math.log(3))
            > 0.2);
    assertEquals(Math.log(3), fit(0.01).assertNoWarnings().coefficient("x", "estimate"), 0.2);
  }
}
