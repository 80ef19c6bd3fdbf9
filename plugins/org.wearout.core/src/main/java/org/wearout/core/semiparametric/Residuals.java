package org.wearout.core.semiparametric;

import org.wearout.core.RefusalException;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;

/** Ages with the covariates' effect taken out: those of a unit at the mean of every term. */
final class Residuals {
  /** Keeps ages finite where a slope has run to infinity. */
  private static final double MOST_LOG_RATIO = 300;

  private Residuals() {}

  /** Each unit's log time ratio under slopes on the design's columns. */
  static double[] logRatios(DesignMatrix design, double[] slopes) {
    double[] ratios = new double[design.rows()];
    Blocks.linear(design.columns(), 0, slopes, 0, 0, ratios.length, ratios);
    for (int i = 0; i < ratios.length; i++) {
      if (Math.abs(ratios[i]) > MOST_LOG_RATIO) {
        ratios[i] = Math.copySign(MOST_LOG_RATIO, ratios[i]);
      }
    }
    return ratios;
  }

  static Lifetimes of(Lifetimes lifetimes, double[] logRatios) {
    double[] factor = new double[logRatios.length];
    for (int i = 0; i < factor.length; i++) {
      factor[i] = Math.exp(-logRatios[i]);
    }
    return lifetimes.scaled(factor);
  }

  /** Refuses what no estimator of this package can take. */
  static void require(Lifetimes lifetimes) {
    if (!(lifetimes.failures() > 0)) {
      throw new RefusalException("No unit failed, so there is nothing to fit.");
    }
    if (lifetimes.hasIntervals()) {
      throw new RefusalException(
          "This method needs exact failure ages. For failures known only to lie between two ages, choose a distribution such as the Weibull.");
    }
  }
}
