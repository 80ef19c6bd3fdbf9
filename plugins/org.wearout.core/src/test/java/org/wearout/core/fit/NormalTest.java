package org.wearout.core.fit;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import org.junit.Test;

/** Values from R's pnorm(z, lower.tail = FALSE, log.p = TRUE) and qnorm(p). */
public class NormalTest {
  @Test
  public void tailsMatchR() {
    double[] z = {-9, -3.3, -0.06, 0, 0.19, 1, 2.44, 7.99, 8, 40, 1000};
    double[] expected = {
      -1.128588405953841e-19,
      -0.0004835410295067199,
      -0.6464121120745523,
      -0.6931471805599453,
      -0.8564792281599456,
      -1.841021645009264,
      -4.913921878104637,
      -34.93227276199892,
      -35.01343715991455,
      -804.6084420137538,
      -500007.8266948122
    };
    for (int i = 0; i < z.length; i++) {
      assertEquals(expected[i], Normal.logSurvival(z[i]), 1e-13 * Math.abs(expected[i]));
    }
    assertEquals(0, Normal.survival(Double.POSITIVE_INFINITY), 0);
    assertEquals(1, Normal.survival(Double.NEGATIVE_INFINITY), 0);
  }

  @Test
  public void quantilesMatchR() {
    double[] p = {1e-100, 1e-9, 0.001, 0.025, 0.4, 0.9};
    assertArrayEquals(
        new double[] {
          -21.27345356096532,
          -5.997807015007687,
          -3.090232306167813,
          -1.959963984540054,
          -0.2533471031357998,
          1.281551565544601
        },
        Arrays.stream(p).map(Normal::quantile).toArray(),
        1e-12);
  }
}
