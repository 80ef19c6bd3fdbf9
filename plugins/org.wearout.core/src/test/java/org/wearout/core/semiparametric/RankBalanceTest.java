package org.wearout.core.semiparametric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.Test;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Departure;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/** The test of late against early failures, beside sums over every risk set. */
public class RankBalanceTest {
  private static final int UNITS = 400;

  private final double[] life = new double[UNITS];
  private final DesignMatrix design;

  /** Simulated whole lives, whose spread triples with the first covariate. */
  public RankBalanceTest() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] x = new double[2][UNITS];
    for (int i = 0; i < UNITS; i++) {
      x[0][i] = i % 2;
      x[1][i] = x[0][i] + random.nextDouble(2);
      life[i] = Math.exp(0.3 * x[1][i] + (0.3 + 0.6 * x[0][i]) * random.nextGaussian());
    }
    design = DesignMatrix.of(CovariateData.numeric(UNITS, x), Progress.NONE);
  }

  /** The first term's late score given the whole, and its variance. */
  private record Late(double score, double variance) {}

  private Late late(double first, double second) {
    double[][] x = design.columns();
    int[] order =
        Order.of(
            IntStream.range(0, UNITS)
                .mapToDouble(i -> Math.log(life[i]) - first * x[0][i] - second * x[1][i])
                .toArray());
    RealVector score = MatrixUtils.createRealVector(new double[2]);
    RealMatrix variance = MatrixUtils.createRealMatrix(2, 2);
    RealVector lateScore = score;
    RealMatrix lateVariance = variance;
    // From the last failure back, those at risk are the units passed so far.
    RealVector sum = score;
    RealMatrix squares = variance;
    for (int atRisk = 1; atRisk <= UNITS; atRisk++) {
      int i = order[UNITS - atRisk];
      RealVector own = MatrixUtils.createRealVector(new double[] {x[0][i], x[1][i]});
      sum = sum.add(own);
      squares = squares.add(own.outerProduct(own));
      RealVector mean = sum.mapDivide(atRisk);
      score = score.add(own.subtract(mean));
      variance =
          variance.add(squares.scalarMultiply(1.0 / atRisk).subtract(mean.outerProduct(mean)));
      if (atRisk == UNITS / 2) {
        lateScore = score;
        lateVariance = variance;
      }
    }
    RealMatrix share = lateVariance.multiply(MatrixUtils.inverse(variance));
    return new Late(
        lateScore.subtract(share.operate(score)).getEntry(0),
        lateVariance.subtract(share.multiply(lateVariance)).getEntry(0, 0));
  }

  @Test
  public void theVarianceAllowsForTheErrorOfTheSlope() {
    boolean[] failed = new boolean[UNITS];
    Arrays.fill(failed, true);
    RankFunction function =
        new RankFunction(
            Lifetimes.ofExits(new double[UNITS], life, failed),
            design,
            RankWeight.LOG_RANK,
            Ageing.BY_ROW,
            Progress.NONE);
    // The first slope's error is 0.1, and the second falls by 0.06 as it rises by that.
    List<Departure> found =
        RankBalance.departures(
            function,
            design,
            new double[] {0.05, 0.2},
            new double[][] {{0.01, -0.006}, {-0.006, 0.01}});
    Late at = late(0.05, 0.2);
    double moved = (late(0.15, 0.14).score() - late(-0.05, 0.26).score()) / 2;
    assertTrue("The slope's error must matter here", moved * moved > 0.01 * at.variance());
    assertEquals("x1", found.get(0).term());
    assertEquals(
        design.span(0) * at.score() / (at.variance() + moved * moved), found.get(0).change(), 1e-9);
  }
}
