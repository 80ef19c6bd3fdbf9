package org.wearout.core.life;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.junit.Test;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.estimate.LimitMethod;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.profile.Differences;
import org.wearout.core.run.Progress;

/** What holds for every family, against sums over the plain rows and brute-force profiles. */
public class LifeFitterTest {
  private static Life truth(LifeFamily family) {
    return family.life(
        switch (family) {
          case NORMAL, EXTREME_VALUE -> new double[] {100, Math.log(6)};
          case EXPONENTIAL -> new double[] {4.6, 0};
          case GAMMA -> new double[] {4.6, 1.2};
          case GOMPERTZ -> new double[] {-7, 0.04};
          case WEIBULL_THRESHOLD -> new double[] {4, -0.9, 50};
          case WEIBULL_LIMITED -> new double[] {3.8, -0.7, 0};
          case WEIBULL_MIXTURE -> new double[] {3, -0.4, 4.7, -1.8, -0.8};
          default -> new double[] {4.6, -0.7};
        });
  }

  /** A third of the units enter late, and a share of the failures is known only to a span. */
  private static Lifetimes draw(Life life, int n, double spans, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] rows = new double[4][n];
    for (int i = 0; i < n; i++) {
      double entry = i % 3 == 0 ? random.nextDouble(80) : 0;
      double age =
          life.quantile(
              1 - Math.exp(entry == 0 ? 0 : life.logSurvival(entry)) * random.nextDouble());
      double end = 85 + random.nextDouble(90);
      boolean span = random.nextDouble() < spans;
      rows[0][i] = entry;
      rows[1][i] = age > end ? end : span ? Math.max(entry, 4 * Math.floor(age / 4)) : age;
      rows[2][i] = age > end ? Double.POSITIVE_INFINITY : span ? 4 * Math.ceil(age / 4) : age;
      rows[3][i] = 1;
    }
    return Lifetimes.of(rows[0], rows[1], rows[2], rows[3]);
  }

  private static double plain(Lifetimes units, Life life) {
    DoubleUnaryOperator survival =
        age -> age == 0 ? 1 : Double.isInfinite(age) ? 0 : Math.exp(life.logSurvival(age));
    double sum = 0;
    for (int i = 0; i < units.size(); i++) {
      double lower = units.lower()[i];
      sum +=
          (lower == units.upper()[i]
                  ? life.logDensity(lower)
                  : Math.log(
                      survival.applyAsDouble(lower) - survival.applyAsDouble(units.upper()[i])))
              - Math.log(survival.applyAsDouble(units.entry()[i]));
    }
    return sum;
  }

  private static LifeFit fit(Lifetimes units, LifeFamily family) {
    return new LifeFitter(LifeSample.of(units), Progress.NONE)
        .fit(family)
        .orElseThrow(() -> new AssertionError(family));
  }

  @Test
  public void theMixturesDerivativesAreThoseOfItsLikelihood() {
    LifeFamily family = LifeFamily.WEIBULL_MIXTURE;
    LifeSample sample = LifeSample.of(draw(truth(family), 300, 0.5, 11));
    SplittableRandom random = new SplittableRandom(12);
    for (int trial = 0; trial < 30; trial++) {
      double[] point = {
        random.nextDouble(1, 4),
        random.nextDouble(-3, 1),
        random.nextDouble(4, 6),
        random.nextDouble(-2, 1),
        random.nextDouble(-4, 4)
      };
      if (trial == 0) {
        // The first population's hazard overflows at the later ages.
        point[1] = -6;
      }
      CurvedSurface surface = new CurvedSurface(family, sample, Progress.NONE);
      Evaluation expected = Differences.evaluate(surface::value, point, surface.scales(point));
      Evaluation exact = surface.apply(point);
      double size = Math.abs(expected.value());
      assertEquals(expected.value(), exact.value(), 1e-12 * size);
      double[] scales = surface.scales(point);
      for (int j = 0; j < 5; j++) {
        assertEquals(expected.gradient()[j], exact.gradient()[j], 1e-7 * size / scales[j]);
        for (int k = 0; k < 5; k++) {
          assertEquals(
              expected.information()[j][k],
              exact.information()[j][k],
              1e-4 * size / (scales[j] * scales[k]));
        }
      }
    }
  }

  @Test
  public void densitiesQuantilesAndMeansAgreeWithTheSurvival() {
    for (LifeFamily family : LifeFamily.values()) {
      Life life = truth(family);
      for (double share : new double[] {1e-4, 0.1, 0.45}) {
        double age = life.quantile(share);
        assertEquals(family.name(), share, -Math.expm1(life.logSurvival(age)), 1e-10 * share);
        double fall = Math.exp(life.logBetween(age * (1 - 1e-6), age * (1 + 1e-6))) / (2e-6 * age);
        assertEquals(family.name(), fall, Math.exp(life.logDensity(age)), 1e-6 * fall);
      }
      if (family != LifeFamily.WEIBULL_LIMITED) {
        double area =
            IntStream.range(0, 20_000).mapToDouble(i -> Math.exp(life.logSurvival(i + 0.5))).sum();
        assertEquals(family.name(), area, life.mean(), 0.01 * area);
      }
    }
  }

  @Test
  public void aCondensedSampleHasThePlainRowsMaximum() {
    for (LifeFamily family : LifeFamily.values()) {
      Lifetimes units = draw(truth(family), 9000, 0.05, 1);
      LifeFit fit = fit(units, family);
      assertEquals(family.name(), plain(units, fit.life()), fit.logLikelihood(), 1e-4);
      assertEquals(
          family.name(),
          truth(family).quantile(0.1),
          fit.life().quantile(0.1),
          0.1 * truth(family).quantile(0.1));
      double[] errors =
          IntStream.range(0, family.size())
              .mapToDouble(j -> Math.sqrt(fit.covariance()[j][j]))
              .toArray();
      double[] slope =
          Differences.gradient(p -> plain(units, family.life(p)), fit.parameters(), errors);
      for (int j = 0; j < slope.length; j++) {
        assertEquals(family + " " + j, 0, slope[j] * errors[j], 1e-3);
      }
    }
  }

  /** The oracle holds B10 at the limit, solves for the first parameter, and searches the others. */
  @Test
  public void atALikelihoodRatioLimitTheProfileHasFallenByTheQuantile() {
    for (LifeFamily family :
        List.of(
            LifeFamily.LOGLOGISTIC,
            LifeFamily.GAMMA,
            LifeFamily.GOMPERTZ,
            LifeFamily.WEIBULL_THRESHOLD,
            LifeFamily.WEIBULL_LIMITED)) {
      Lifetimes units = draw(truth(family), 150, 0.2, 2);
      LifeFit fit = fit(units, family);
      Limits limits =
          EstimatedLife.of(FittedLife.of(fit, LimitMethod.LIKELIHOOD_RATIO), Progress.NONE)
              .quantileLimits(0.1, 0.95);
      for (double limit : new double[] {limits.lower(), limits.upper()}) {
        double[] start = Arrays.copyOfRange(fit.parameters(), 1, family.size());
        double[] steps =
            IntStream.range(1, family.size())
                .mapToDouble(j -> 0.1 * Math.sqrt(fit.covariance()[j][j]))
                .toArray();
        double held =
            new SimplexOptimizer(1e-12, 1e-12)
                .optimize(
                    new MaxEval(5000),
                    new InitialGuess(start),
                    new NelderMeadSimplex(steps),
                    GoalType.MAXIMIZE,
                    new ObjectiveFunction(rest -> holding(units, fit, rest, limit)))
                .getValue();
        assertEquals(
            family.name(),
            1.920729,
            fit.logLikelihood() - held,
            family == LifeFamily.WEIBULL_THRESHOLD ? 0.03 : 1e-4);
      }
    }
  }

  private static double holding(Lifetimes units, LifeFit fit, double[] rest, double b10) {
    DoubleFunction<Life> life =
        first ->
            fit.family()
                .life(DoubleStream.concat(DoubleStream.of(first), Arrays.stream(rest)).toArray());
    double near = fit.parameters()[0];
    DoubleUnaryOperator gap = first -> life.apply(first).logSurvival(b10) - Math.log(0.9);
    boolean bracketed = gap.applyAsDouble(near - 3) * gap.applyAsDouble(near + 3) < 0;
    return bracketed ? plain(units, life.apply(Numerics.root(gap, near - 3, near + 3))) : -1e9;
  }
}
