package org.wearout.core.logistic;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.run.Progress;

/** The fit against R, and where it has no finite estimate. */
public class LogisticRegressionTest {
  private static final double[] X = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
  private static final double[] GROUP = {0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2};
  private static final double[] WEIGHT = {1, 2, 0.5, 3, 1, 1, 2, 1.5, 1, 1, 4, 1};

  private static LogisticFit fit(String outcomes) {
    Coding coding =
        new Coding(
            List.of(
                Covariate.spanning("x", Covariate.Kind.NUMERIC, X),
                Covariate.categorical("g", List.of("a", "b", "c"))));
    boolean[] outcome = new boolean[X.length];
    for (int i = 0; i < X.length; i++) {
      outcome[i] = outcomes.charAt(i) == '1';
    }
    CovariateData data = new CovariateData(coding, X.length, new double[][] {X, GROUP});
    return LogisticRegression.fit(
        DesignMatrix.of(data, Progress.NONE), outcome, WEIGHT, Progress.NONE);
  }

  /** R 4.2.2: glm(y ~ x + g, binomial, weights = w, control = list(epsilon = 1e-14)). */
  @Test
  public void matchesGlm() {
    double[][] expected = {
      {-2.66578895321149, 1.41995709350495, 0.060467004344347},
      {0.43788655557166, 0.20385635154474, 0.031712542588916},
      {-0.25020191263588, 1.32748550934903, 0.850501901568016},
      {-1.33002322421805, 1.68401482098171, 0.429648630763535}
    };
    LogisticFit fit = fit("001010101110");
    for (int j = 0; j < expected.length; j++) {
      Coefficient found = fit.coefficients().get(j);
      assertEquals(expected[j][0], found.estimate(), 1e-9);
      assertEquals(expected[j][1], found.stdError(), 1e-7);
      assertEquals(expected[j][2], found.pValue(), 1e-7);
    }
    assertEquals(-9.6027795680503, fit.logLikelihood(), 1e-10);
    assertEquals(-13.1697964306390, fit.nullLogLikelihood(), 1e-10);
    assertEquals(0.097272677391269, fit.fitted()[0], 1e-10);
    assertEquals(0.115044560730988, fit.chance(new double[] {2, 1}), 1e-10);
    assertEquals(3, fit.covariateTest().degrees());
  }

  @Test
  public void levelWithOneOutcomeHasNoFiniteEstimate() {
    LogisticFit fit = fit("100010100110");
    assertEquals(Coefficient.Status.ESTIMATED, fit.coefficients().get(1).status());
    assertEquals(Coefficient.Status.NOT_FINITE, fit.coefficients().get(3).status());
    assertEquals(0, fit.fitted()[2], 1e-8);
  }

  @Test
  public void oneOutcomeEverywhereIsCertain() {
    LogisticFit fit = fit("111111111111");
    assertEquals(Coefficient.Status.NOT_FINITE, fit.coefficients().get(0).status());
    assertTrue(Arrays.stream(fit.fitted()).allMatch(chance -> chance == 1));
    assertEquals(0, fit("000000000000").fitted()[5], 0);
  }
}
