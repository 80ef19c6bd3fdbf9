package org.wearout.core.life;

import java.util.List;

/** The life of a unit that fails at the first of several independent modes. */
public record SeriesLife(List<Life> modes) implements Life {
  private static final int NODES = 400;

  public SeriesLife {
    modes = List.copyOf(modes);
  }

  @Override
  public double logSurvival(double age) {
    double sum = 0;
    for (Life mode : modes) {
      sum += mode.logSurvival(age);
    }
    return sum;
  }

  @Override
  public double logDensity(double age) {
    double hazard = 0;
    double logSurvival = 0;
    for (Life mode : modes) {
      double own = mode.logSurvival(age);
      hazard += Math.exp(mode.logDensity(age) - own);
      logSurvival += own;
    }
    return Math.log(hazard) + logSurvival;
  }

  @Override
  public double quantile(double share) {
    double guess = Double.MAX_VALUE;
    for (Life mode : modes) {
      double own = mode.quantile(share);
      guess = own > 0 ? Math.min(guess, own) : guess;
    }
    return Numerics.quantile(this, share, guess < 1e300 ? guess : 1);
  }

  /**
   * The chance of failing from one mode by an age, with the others at work. It is the mean, over
   * that mode's own quantiles up to the age, of the chance of outliving the others, by the
   * tanh-sinh rule.
   */
  public double incidence(int mode, double age) {
    Life own = modes.get(mode);
    double failed = -Math.expm1(own.logSurvival(age));
    double step = 6.0 / NODES;
    double sum = 0;
    for (int i = 0; i <= NODES; i++) {
      double x = i * step - 3;
      double part = 1 / (1 + Math.exp(-Math.PI * Math.sinh(x)));
      double at = own.quantile(failed * part);
      double others = 0;
      for (int other = 0; other < modes.size(); other++) {
        others += other == mode ? 0 : modes.get(other).logSurvival(at);
      }
      sum += step * Math.PI * Math.cosh(x) * part * (1 - part) * Math.exp(others);
    }
    return failed * sum;
  }
}
