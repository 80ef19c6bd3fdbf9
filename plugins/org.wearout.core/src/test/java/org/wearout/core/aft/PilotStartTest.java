package org.wearout.core.aft;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/** A large table is first fitted on a sample. The same units as a few weighted rows are not. */
public class PilotStartTest {
  private static final int DISTINCT = 500;
  private static final int COPIES = 101;

  @Test
  public void theMaximumIsThatOfTheSameUnitsAsWeightedRows() {
    for (LifeDistribution distribution : LifeDistribution.values()) {
      assertSameFit(distribution, 0.4);
    }
  }

  @Test
  public void aLevelThatTheSampleCannotEstimateChangesNothing() {
    assertSameFit(LifeDistribution.WEIBULL, 0);
  }

  /** The first row is a failure in the level, and the only row that is not copied. */
  private static void assertSameFit(LifeDistribution distribution, double levelShare) {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = random.doubles(DISTINCT).toArray();
    double[] level =
        IntStream.range(0, DISTINCT)
            .mapToDouble(i -> i == 0 || random.nextDouble() < levelShare ? 1 : 0)
            .toArray();
    double[] exit = Arrays.stream(x).map(v -> Math.exp(v + random.nextGaussian() / 2)).toArray();
    double[] entry =
        Arrays.stream(exit).map(age -> age > 1 && random.nextBoolean() ? 1 : 0).toArray();
    double[] upper =
        IntStream.range(0, DISTINCT)
            .mapToDouble(i -> i % 3 == 0 ? exit[i] : Double.POSITIVE_INFINITY)
            .toArray();
    double[] counts = IntStream.range(0, DISTINCT).mapToDouble(i -> i == 0 ? 1 : COPIES).toArray();
    int[] rows =
        IntStream.range(0, DISTINCT)
            .flatMap(i -> IntStream.generate(() -> i).limit((long) counts[i]))
            .toArray();
    CovariateData covariates = CovariateData.numeric(DISTINCT, x, level);
    Lifetimes single =
        Lifetimes.of(entry, exit, upper, DoubleStream.generate(() -> 1).limit(DISTINCT).toArray());

    AftFit weighted =
        AftEstimator.fit(
            Lifetimes.of(entry, exit, upper, counts),
            DesignMatrix.of(covariates, Progress.NONE),
            distribution,
            Progress.NONE);
    AftFit copied =
        AftEstimator.fit(
            single.select(rows),
            DesignMatrix.of(covariates.select(rows), Progress.NONE),
            distribution,
            Progress.NONE);

    assertEquals(weighted.logLikelihood(), copied.logLikelihood(), 1e-6);
    assertEquals(weighted.nullLogLikelihood(), copied.nullLogLikelihood(), 1e-6);
    for (int j = 0; j < weighted.coefficients().size(); j++) {
      assertEquals(
          weighted.coefficients().get(j).estimate(), copied.coefficients().get(j).estimate(), 1e-7);
      assertEquals(
          weighted.coefficients().get(j).stdError(), copied.coefficients().get(j).stdError(), 1e-7);
    }
  }
}
