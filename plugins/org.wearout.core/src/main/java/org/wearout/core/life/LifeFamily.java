package org.wearout.core.life;

import org.wearout.core.aft.ErrorLaw;

/** The families of life, each with the order of its parameters. */
public enum LifeFamily {
  /** Location and log scale of log age: log eta and -log beta. */
  WEIBULL(2),
  /** Location and log scale of log age. */
  LOGNORMAL(2),
  /** Location and log scale of log age. */
  LOGLOGISTIC(2),
  /** As the Weibull, with the log scale fixed at 0. */
  EXPONENTIAL(2),
  /** Location and log scale of age. */
  NORMAL(2),
  /** The smallest extreme value: location and log scale of age. */
  EXTREME_VALUE(2),
  /** The log of the mean, and the log of the shape. */
  GAMMA(2),
  /** The log of the failure rate at age 0, and its rate of growth. */
  GOMPERTZ(2),
  /** As the Weibull, then the threshold. */
  WEIBULL_THRESHOLD(3),
  /** Two Weibulls, the one of smaller eta first, then the logit of its share. */
  WEIBULL_MIXTURE(5),
  /** As the Weibull, then the logit of the share that can fail. */
  WEIBULL_LIMITED(3);

  private final int size;

  LifeFamily(int size) {
    this.size = size;
  }

  /** The length of its parameters, a fixed one included. */
  public int size() {
    return size;
  }

  /** Whether it has a location and a scale, and so is a straight line on its paper. */
  public boolean straight() {
    return compareTo(GAMMA) < 0;
  }

  /** Its own paper, or Weibull paper if it has none. */
  public Paper paper() {
    return switch (this) {
      case LOGNORMAL -> new Paper(ErrorLaw.NORMAL, true);
      case LOGLOGISTIC -> new Paper(ErrorLaw.LOGISTIC, true);
      case NORMAL -> new Paper(ErrorLaw.NORMAL, false);
      case EXTREME_VALUE -> new Paper(ErrorLaw.EXTREME, false);
      default -> Paper.WEIBULL;
    };
  }

  /** The member with the given parameters. */
  public Life life(double[] p) {
    return switch (this) {
      case GAMMA -> GammaLife.of(Math.exp(p[1]), Math.exp(p[0] - p[1]));
      case GOMPERTZ -> new GompertzLife(p[0], p[1]);
      case WEIBULL_THRESHOLD -> new DelayedLife(line(p, 0), p[2]);
      case WEIBULL_MIXTURE -> new MixedLife(line(p, 0), line(p, 2), share(p[4]));
      case WEIBULL_LIMITED -> new LimitedLife(line(p, 0), share(p[2]));
      default -> line(p, 0);
    };
  }

  /** The share that has this logit. */
  public static double share(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }

  private Life line(double[] p, int at) {
    return paper().line(p[at], Math.exp(p[at + 1]));
  }
}
