package org.wearout.core.fit;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.Test;

/** The formula for two parameters against the library, which serves when a third is added. */
public class PairCurvatureTest {
  @Test
  public void aPairHasTheBitsOfTheGeneralWay() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      double a = Math.exp(random.nextDouble(-20, 20));
      double c = Math.exp(random.nextDouble(-20, 20));
      double b = Math.tanh(random.nextDouble(-8, 8)) * Math.sqrt(a * c);
      double[][] pair = Curvature.of(new double[][] {{a, b}, {b, c}}).inverse();
      double[][] three = Curvature.of(new double[][] {{a, b, 0}, {b, c, 0}, {0, 0, 1}}).inverse();
      assertArrayEquals(Arrays.copyOf(three[0], 2), pair[0], 0);
      assertArrayEquals(Arrays.copyOf(three[1], 2), pair[1], 0);
    }
  }

  @Test
  public void aPairThatIsNotPositiveDefiniteHasARidge() {
    assertEquals(1, Curvature.of(new double[][] {{1, 2}, {2, 4}}).ridges().size());
    assertEquals(1, Curvature.of(new double[][] {{-1, 0}, {0, 4}}).ridges().size());
  }
}
