package org.wearout.core.roc;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Test;

/** The ROC curve against a hand calculation and a count of all pairs. */
public class RocCurveTest {
  @Test
  public void matchesATiedCaseByHand() {
    RocCurve curve =
        RocCurve.of(new double[] {0.3, 0.9, 0.1 + 0.2, 0.1}, i -> i < 2, new double[] {1, 1, 1, 1});
    assertArrayEquals(new double[] {0.9, 0.3, 0.1}, curve.thresholds(), 0);
    assertArrayEquals(new double[] {0, 0.5, 1}, curve.falseRate(), 0);
    assertArrayEquals(new double[] {0.5, 1, 1}, curve.trueRate(), 0);
    assertEquals(0.875, curve.area(), 0);
    assertEquals(OptionalInt.of(0), curve.best());
  }

  @Test
  public void matchesDeLongsSumsOverAllPairsOfRepeatedUnits() {
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] score = random.ints(40, -4, 4).asDoubleStream().toArray();
      double[] weight = random.ints(40, 1, 4).asDoubleStream().toArray();
      IntPredicate failed = i -> i % 3 == 0;
      Function<IntPredicate, double[]> units =
          kind ->
              IntStream.range(0, 40)
                  .filter(kind)
                  .boxed()
                  .flatMapToDouble(
                      i -> DoubleStream.generate(() -> score[i]).limit((long) weight[i]))
                  .toArray();
      double[] positives = units.apply(failed);
      double[] negatives = units.apply(failed.negate());
      double[] above = places(positives, negatives);
      double[] below = places(negatives, positives);
      RocCurve curve = RocCurve.of(score, failed, weight);
      assertEquals(StatUtils.mean(above), curve.area(), 1e-13);
      assertEquals(
          Math.sqrt(
              StatUtils.variance(above) / above.length + StatUtils.variance(below) / below.length),
          curve.stdError(),
          1e-13);
    }
  }

  private static double[] places(double[] own, double[] others) {
    return Arrays.stream(own)
        .map(
            a ->
                Arrays.stream(others)
                    .map(b -> (1 + Math.signum(a - b)) / 2)
                    .average()
                    .orElseThrow())
        .toArray();
  }

  @Test
  public void hasNoAreaWithOneKindOfUnit() {
    assertTrue(
        Double.isNaN(RocCurve.of(new double[] {1, 2}, i -> true, new double[] {1, 1}).area()));
  }
}
