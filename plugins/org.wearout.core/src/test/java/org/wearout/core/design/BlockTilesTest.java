package org.wearout.core.design;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

/** The tiled loops against plain ones. */
public class BlockTilesTest {
  private static final int FROM = 5;
  private static final int TO = 42;

  @Test
  public void sumsMatchPlainLoopsForEveryRemainderOfColumns() {
    SplittableRandom random = new SplittableRandom(1);
    for (int p = 0; p <= 10; p++) {
      double[][] columns =
          Stream.generate(() -> random.doubles(TO).toArray()).limit(p).toArray(double[][]::new);
      double[] weight = random.doubles(TO - FROM).toArray();
      double[] slopes = random.doubles(p + 1).toArray();
      int stride = p + 2;
      double[] products = new double[1 + p * stride];
      double[] linear = new double[TO - FROM];
      for (int i = FROM; i < TO; i++) {
        linear[i - FROM] = 7;
        for (int j = 0; j < p; j++) {
          linear[i - FROM] += slopes[1 + j] * columns[j][i];
          for (int k = 0; k <= j; k++) {
            products[1 + j * stride + k] += weight[i - FROM] * columns[j][i] * columns[k][i];
          }
        }
      }
      double[] sums = new double[products.length];
      double[] out = new double[TO - FROM];
      Blocks.addCrossProducts(columns, FROM, TO, weight, out, sums, 1, stride);
      assertArrayEquals(products, sums, 1e-13);
      double[][] rooted =
          Arrays.stream(columns)
              .map(
                  column ->
                      IntStream.range(FROM, TO)
                          .mapToDouble(i -> Math.sqrt(weight[i - FROM]) * column[i])
                          .toArray())
              .toArray(double[][]::new);
      double[] unweighted = new double[p * stride];
      Blocks.addCrossProducts(rooted, TO - FROM, unweighted, stride);
      assertArrayEquals(Arrays.copyOfRange(products, 1, products.length), unweighted, 1e-13);
      Blocks.linear(columns, 7, slopes, 1, FROM, TO, out);
      assertArrayEquals(linear, out, 0);
    }
  }
}
