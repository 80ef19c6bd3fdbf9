package org.wearout.core.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.logistic.LogisticFit;
import org.wearout.core.logistic.LogisticRegression;
import org.wearout.core.run.Progress;

/**
 * The logistic model of whether an exit is a failure, given the covariates and the exit age.
 *
 * @param lackOfFit Pearson's test of observed against expected failures in bands of age
 */
public record ExitModel(LogisticFit fit, ChiSquare lackOfFit) {
  /** The name of the exit age's term. */
  public static final String AGE = "(Exit age)";

  private static final int MAX_BANDS = 10;
  private static final int LEAST_PER_BAND = 10;
  private static final double REJECTED = 0.01;

  static ExitModel of(KernelData data, Progress progress) {
    Lifetimes lifetimes = data.lifetimes();
    int n = lifetimes.size();
    List<Covariate> covariates = new ArrayList<>(data.coding().covariates());
    covariates.add(Covariate.spanning(AGE, Covariate.Kind.NUMERIC, lifetimes.lower()));
    double[][] values = Arrays.copyOf(data.covariates().values(), covariates.size());
    values[values.length - 1] = lifetimes.lower();
    boolean[] failed = new boolean[n];
    for (int i = 0; i < n; i++) {
      failed[i] = lifetimes.failed(i);
    }
    DesignMatrix design =
        DesignMatrix.of(new CovariateData(new Coding(covariates), n, values), progress);
    LogisticFit fit = LogisticRegression.fit(design, failed, lifetimes.weight(), progress);
    return new ExitModel(fit, lackOfFit(lifetimes, fit.fitted()));
  }

  /**
   * Bands hold equal shares of the modelled variance. An age with such a share, like a cut-off, is
   * a band of its own.
   */
  private static ChiSquare lackOfFit(Lifetimes lifetimes, double[] fitted) {
    double[] exit = lifetimes.lower();
    double[] weight = lifetimes.weight();
    double total =
        IntStream.range(0, exit.length)
            .mapToDouble(i -> weight[i] * fitted[i] * (1 - fitted[i]))
            .sum();
    double full = total / Math.max(3, Math.min(MAX_BANDS, Math.floor(total / LEAST_PER_BAND)));
    List<double[]> bands = new ArrayList<>();
    double[] band = new double[2];
    for (int i = 0; i < exit.length; ) {
      double excess = 0;
      double variance = 0;
      for (double age = exit[i]; i < exit.length && Ties.same(age, exit[i]); i++) {
        excess += weight[i] * ((lifetimes.failed(i) ? 1 : 0) - fitted[i]);
        variance += weight[i] * fitted[i] * (1 - fitted[i]);
      }
      if (bands.isEmpty() || band[1] >= full || (variance >= full / 2 && band[1] >= full / 4)) {
        band = new double[2];
        bands.add(band);
      }
      band[0] += excess;
      band[1] += variance;
    }
    // The constant keeps a band that expects next to nothing from deciding the test.
    return new ChiSquare(
        bands.stream().mapToDouble(b -> b[0] * b[0] / (b[1] + 0.5)).sum(), bands.size() - 2);
  }

  /** Whether the data contradict the model. */
  public boolean rejected() {
    return lackOfFit.pValue() < REJECTED || !fit.converged();
  }
}
