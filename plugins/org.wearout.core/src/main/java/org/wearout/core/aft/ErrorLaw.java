package org.wearout.core.aft;

import org.wearout.core.fit.Normal;

/** The standard distribution of the error in log time. */
public enum ErrorLaw {
  /** The smallest extreme value distribution: Weibull lives. */
  EXTREME {
    @Override
    public void logDensity(double z, double[] out) {
      double e = Math.exp(z);
      set(out, z - e, 1 - e, -e);
    }

    @Override
    public void logSurvival(double z, double[] out) {
      double e = Math.exp(z);
      set(out, -e, -e, -e);
    }

    @Override
    public double logSurvival(double z) {
      return -Math.exp(z);
    }

    @Override
    public double logCdf(double z) {
      return z < -40 ? z : Math.log(-Math.expm1(-Math.exp(z)));
    }

    @Override
    public double quantile(double p) {
      return Math.log(-Math.log1p(-p));
    }
  },

  /** Lognormal lives. */
  NORMAL {
    @Override
    public void logDensity(double z, double[] out) {
      set(out, Normal.logDensity(z), -z, -1);
    }

    @Override
    public void logSurvival(double z, double[] out) {
      double hazard = Normal.hazard(z);
      set(out, Normal.logSurvival(z), -hazard, hazard * (z - hazard));
    }

    @Override
    public double logSurvival(double z) {
      return Normal.logSurvival(z);
    }

    @Override
    public double quantile(double p) {
      return Normal.quantile(p);
    }
  },

  /** Log-logistic lives. */
  LOGISTIC {
    @Override
    public void logDensity(double z, double[] out) {
      logSurvival(z, out);
      set(out, z + 2 * out[0], 1 + 2 * out[1], 2 * out[2]);
    }

    @Override
    public void logSurvival(double z, double[] out) {
      double e = Math.exp(-Math.abs(z));
      double larger = 1 / (1 + e);
      set(
          out,
          -Math.max(z, 0) - Math.log1p(e),
          z > 0 ? -larger : -e * larger,
          -e * larger * larger);
    }

    @Override
    public double logSurvival(double z) {
      return -Math.max(z, 0) - Math.log1p(Math.exp(-Math.abs(z)));
    }

    @Override
    public double quantile(double p) {
      return Math.log(p) - Math.log1p(-p);
    }
  };

  /** Sets {@code out} to the log density and its first two derivatives. */
  public abstract void logDensity(double z, double[] out);

  /** Sets {@code out} to the log of the upper tail area and its first two derivatives. */
  public abstract void logSurvival(double z, double[] out);

  public abstract double logSurvival(double z);

  public double logCdf(double z) {
    return logSurvival(-z);
  }

  /** The value below which the given share lies. */
  public abstract double quantile(double p);

  /** The log of the area between a and b, taken in the smaller tail. */
  public double logBetween(double a, double b) {
    double outer = a > 0 ? logSurvival(a) : logCdf(b);
    double inner = a > 0 ? logSurvival(b) : logCdf(a);
    return outer + Math.log(-Math.expm1(inner - outer));
  }

  private static void set(double[] out, double value, double first, double second) {
    out[0] = value;
    out[1] = first;
    out[2] = second;
  }
}
