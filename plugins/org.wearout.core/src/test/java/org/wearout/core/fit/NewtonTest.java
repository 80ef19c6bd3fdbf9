package org.wearout.core.fit;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.function.Function;
import org.junit.Test;
import org.wearout.core.run.Progress;

/** The solver on functions whose maximum is known. */
public class NewtonTest {
  private static Newton.Maximum maximise(Function<double[], Evaluation> function, double... start) {
    return Newton.maximise(function, start, Progress.NONE);
  }

  private static Evaluation one(double value, double slope, double second) {
    return new Evaluation(value, new double[] {slope}, new double[][] {{-second}});
  }

  @Test
  public void climbsFromWhereItIsConvex() {
    Newton.Maximum top =
        maximise(
            p -> {
              double u = 1 + p[0] * p[0];
              return one(-Math.log(u), -2 * p[0] / u, (2 * p[0] * p[0] - 2) / (u * u));
            },
            30);
    assertTrue(top.converged() && top.ridges().isEmpty());
    assertEquals(0, top.point()[0], 1e-9);
    assertEquals(0.5, top.covariance()[0][0], 1e-9);
    assertFalse(LinearPredictor.moves(top.drift()[0]));
  }

  @Test
  public void reportsAMaximumAtInfinity() {
    Newton.Maximum top =
        maximise(p -> one(-1 - Math.exp(-p[0]), Math.exp(-p[0]), -Math.exp(-p[0])), 0);
    assertEquals(1, top.drift()[0], 1e-9);
  }

  @Test
  public void reportsARidge() {
    Newton.Maximum top =
        maximise(
            p -> {
              double u = p[0] + p[1] - 1;
              return new Evaluation(
                  -1 - u * u / 2, new double[] {-u, -u}, new double[][] {{1, 1}, {1, 1}});
            },
            0,
            0);
    assertEquals(1, top.ridges().size());
    assertEquals(-1, top.ridges().get(0)[0] * top.ridges().get(0)[1], 1e-9);
  }
}
