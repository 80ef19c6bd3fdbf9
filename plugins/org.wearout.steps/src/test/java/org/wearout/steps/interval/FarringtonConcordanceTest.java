package org.wearout.steps.interval;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The C-index in the Farrington Model's summary. */
public class FarringtonConcordanceTest {
  /** Counts every pair in which one unit had failed by an age at which the other still worked. */
  @Test
  public void itIsTheShareOfOrderedPairsThatTheModelGetsRight() {
    Frame table =
        Frames.parse(
            "x,lower,upper\n3,0,2\n2,1,3\n3,2.5,5\n1,0,4\n2,4.5,\n1,6,8\n0,3.5,7\n0,9,\n1,5.5,\n");
    Outcome out = Trial.of("farrington-model", table).with("--covariates x").run();
    double[] x = table.numbers("x");
    double right = 0;
    double pairs = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        if (table.numbers("upper")[i] < table.numbers("lower")[j]) {
          pairs++;
          right += (1 + Math.signum((x[i] - x[j]) * out.coefficient("x", "estimate"))) / 2;
        }
      }
    }
    assertEquals(right / pairs, out.summary("c_index"), 1e-12);
  }
}
