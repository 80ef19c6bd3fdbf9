package org.wearout.core.aft;

import java.util.Arrays;
import java.util.Optional;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Newton;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Progress;

/**
 * Checks any fitted distribution of life against its data, with late entry, intervals and weights.
 *
 * <p>On the scale of its fitted cumulative hazard H, every unit of a right model fails at the rate
 * 1. This is a smooth test in Neyman's manner: the log of that rate may be a polynomial in log H,
 * and each degree from 2 to 4 is compared with a straight line by its likelihood ratio. The line
 * and a slope in the unit's risk stand in for the fitted parameters. The rows are read twice,
 * whatever the search takes.
 *
 * <p>A ratio is divided by 1 + 3 / failures and referred to chi-square. The idea is from Neyman
 * (1937), Smooth test for goodness of fit, Skandinavisk Aktuarietidskrift 20; its use on banded
 * hazards, and that divisor, are Wearout's own.
 */
public final class DistributionCheck {
  /** The level of each test, by how many more terms it has. Together they reject about 3%. */
  private static final double[] LEVELS = {0.02, 0.01, 0.005};

  /** Fewer failures than this cannot show a shape. */
  private static final double LEAST_FAILURES = 8;

  /**
   * Small samples inflate the ratio by about this over the failures, as in Bartlett's correction.
   */
  private static final double INFLATION = 3;

  /**
   * A gain below this per failure is a rate within about 10% of the fitted one, which is a fair
   * fit.
   */
  private static final double MATERIAL = 0.01;

  /** The share of the expected failures that counts as young, and as old. */
  private static final double END = 0.1;

  private DistributionCheck() {}

  /** A fitted model, as the rows of its sample see it. It may be asked from several threads. */
  public interface Fitted {
    /** A row's cumulative hazard from new up to an age above 0. */
    double hazard(int row, double age);

    /** The linear predictor, of either sign; the same for all rows without covariates. */
    default double risk(int row) {
      return 0;
    }
  }

  /**
   * How the data depart from the distribution: the failure rate that they show over the fitted one.
   *
   * @param pValue that of the clearest of the tests, multiplied up for their number
   * @param young over the first tenth of the failures that the model expects
   * @param old over the last tenth
   */
  public record Misfit(double pValue, double young, double middle, double old) {
    /** Whether failures die away with age, as when a share of the units never fails. */
    public boolean fades() {
      return old < middle && old < 1;
    }
  }

  /** The check of an AFT model on the rows that it was fitted to. An unsound one is not checked. */
  public static Optional<Misfit> of(
      Lifetimes lifetimes, DesignMatrix design, ParametricAft model, Progress progress) {
    double[] location = model.locations(design);
    double scale = model.scale();
    ErrorLaw law = model.distribution().law();
    Fitted fitted =
        new Fitted() {
          @Override
          public double hazard(int row, double age) {
            return -law.logSurvival((Math.log(age) - location[row]) / scale);
          }

          @Override
          public double risk(int row) {
            return location[row];
          }
        };
    return model.sound()
        ? of(lifetimes, fitted, model.distribution().freeScale(), progress)
        : Optional.empty();
  }

  /**
   * The check of any model. For one curve, give {@code (row, age) -> -curve.logSurvival(age)}.
   *
   * @param freeShape false if no shape was fitted, as for the exponential or a known Weibull shape;
   *     the straight line is then tested too
   */
  public static Optional<Misfit> of(
      Lifetimes lifetimes, Fitted fitted, boolean freeShape, Progress progress) {
    // Rounding is no fault of the distribution, so a rounded failure lies anywhere in its step.
    Lifetimes units =
        Weights.effective(
            RoundedAges.find(lifetimes).map(RoundedAges::intervals).orElse(lifetimes));
    return units.failures() < LEAST_FAILURES
        ? Optional.empty()
        : HazardBands.ofEnough(units, fitted, progress)
            .flatMap(bands -> test(bands, freeShape ? 1 : 0, progress.silent()));
  }

  private static Optional<Misfit> test(HazardBands bands, int fittedDegree, Progress progress) {
    double[] point = {};
    double plain = Double.NaN;
    Optional<Misfit> clearest = Optional.empty();
    double allowed = Arrays.stream(LEVELS).sum();
    for (int more = 0; more <= LEVELS.length; more++) {
      BandLikelihood likelihood = new BandLikelihood(bands, fittedDegree + more);
      Optional<Newton.Maximum> found =
          Newton.tryToMaximise(likelihood, Arrays.copyOf(point, fittedDegree + more + 2), progress);
      if (found.isEmpty()) {
        break;
      }
      point = found.get().point();
      if (more == 0) {
        plain = found.get().value();
        continue;
      }
      double gain = 2 * (found.get().value() - plain);
      double pValue =
          new ChiSquare(gain / (1 + INFLATION / bands.failures()), more).pValue()
              * allowed
              / LEVELS[more - 1];
      if (gain > MATERIAL * bands.failures()
          && pValue < clearest.map(Misfit::pValue).orElse(allowed)) {
        clearest = Optional.of(describe(bands, likelihood.rates(point), pValue));
      }
    }
    return clearest;
  }

  private static Misfit describe(HazardBands bands, double[] rates, double pValue) {
    double total = Arrays.stream(bands.exposure).sum();
    double[] cuts = {0, END * total, (1 - END) * total, total};
    double[] ratios = new double[3];
    double before = 0;
    for (int band = 0; band < HazardBands.BANDS; band++) {
      for (int cell = band; cell < rates.length; cell += HazardBands.BANDS) {
        double after = before + bands.exposure[cell];
        for (int part = 0; part < ratios.length; part++) {
          double inside = Math.min(after, cuts[part + 1]) - Math.max(before, cuts[part]);
          ratios[part] += inside > 0 ? rates[cell] * inside / (cuts[part + 1] - cuts[part]) : 0;
        }
        before = after;
      }
    }
    return new Misfit(pValue, ratios[0], ratios[1], ratios[2]);
  }
}
