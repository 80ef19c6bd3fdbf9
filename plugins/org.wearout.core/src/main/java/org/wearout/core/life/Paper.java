package org.wearout.core.life;

import org.apache.commons.math3.special.Gamma;
import org.wearout.core.aft.ErrorLaw;

/**
 * Probability paper: the axes on which a family of location and scale is a straight line.
 *
 * @param logarithmic whether the log of the age is plotted, and not the age
 */
public record Paper(ErrorLaw law, boolean logarithmic) {
  public static final Paper WEIBULL = new Paper(ErrorLaw.EXTREME, true);

  /** Where an age lies. Age 0 stands for no lower bound. */
  public double place(double age) {
    return age <= 0 ? Double.NEGATIVE_INFINITY : logarithmic ? Math.log(age) : age;
  }

  /** The age at a place. */
  public double age(double place) {
    return logarithmic ? Math.exp(place) : place;
  }

  /** The life that is a line with this location and scale. */
  public Life line(double location, double scale) {
    return new Line(this, location, scale);
  }

  private record Line(Paper paper, double location, double scale) implements Life {
    @Override
    public double score(double age) {
      return (paper.place(age) - location) / scale;
    }

    @Override
    public double survivalAtScore(double score) {
      return Double.isInfinite(score)
          ? (score < 0 ? 1 : 0)
          : Math.exp(paper.law.logSurvival(score));
    }

    @Override
    public double logSurvival(double age) {
      return age <= 0 ? 0 : paper.law.logSurvival(score(age));
    }

    @Override
    public double logDensity(double age) {
      double place = paper.place(age);
      double[] out = new double[3];
      paper.law.logDensity((place - location) / scale, out);
      return out[0] - Math.log(scale) - (paper.logarithmic ? place : 0);
    }

    @Override
    public double logBetween(double from, double to) {
      return from <= 0 ? paper.law.logCdf(score(to)) : paper.law.logBetween(score(from), score(to));
    }

    @Override
    public double quantile(double share) {
      return paper.age(location + scale * paper.law.quantile(share));
    }

    @Override
    public double mean() {
      if (!paper.logarithmic) {
        return location + (paper.law == ErrorLaw.EXTREME ? -Gamma.GAMMA * scale : 0);
      }
      double angle = Math.PI * scale;
      return switch (paper.law) {
        case EXTREME -> Math.exp(location + Gamma.logGamma(1 + scale));
        case NORMAL -> Math.exp(location + scale * scale / 2);
        case LOGISTIC ->
            scale < 1 ? Math.exp(location) * angle / Math.sin(angle) : Double.POSITIVE_INFINITY;
      };
    }

    @Override
    public boolean reachesBelowZero() {
      return !paper.logarithmic;
    }
  }
}
