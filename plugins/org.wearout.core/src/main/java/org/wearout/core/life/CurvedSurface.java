package org.wearout.core.life;

import java.util.Arrays;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.profile.Differences;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/**
 * The likelihood of a family that is no straight line on any paper, with derivatives by differences
 * but for the mixture. A point is the usual parameters, with a Gompertz rate and a threshold made
 * free of the time unit.
 */
final class CurvedSurface implements Surface {
  private final LifeFamily family;
  private final LifeSample sample;
  private final Progress progress;
  private final double[] units;

  CurvedSurface(LifeFamily family, LifeSample sample, Progress progress) {
    this.family = family;
    this.sample = sample;
    this.progress = progress;
    units = new double[family.size()];
    Arrays.fill(units, 1);
    if (family == LifeFamily.GOMPERTZ) {
      units[1] = 1 / sample.lastAge();
    } else if (family == LifeFamily.WEIBULL_THRESHOLD) {
      units[2] = sample.firstFailure();
    }
  }

  double value(double[] point) {
    progress.check();
    return sample.logLikelihood(family.life(usual(point)));
  }

  @Override
  public Evaluation apply(double[] point) {
    progress.check();
    return family == LifeFamily.WEIBULL_MIXTURE
        ? MixtureLikelihood.of(sample, point)
        : Differences.evaluate(this::value, point, scales(point));
  }

  @Override
  public double[] usual(double[] point) {
    double[] usual = new double[point.length];
    Arrays.setAll(usual, j -> point[j] * units[j]);
    return usual;
  }

  @Override
  public double[] point(double[] usual) {
    double[] point = new double[usual.length];
    Arrays.setAll(point, j -> usual[j] / units[j]);
    return point;
  }

  @Override
  public double[] scales(double[] p) {
    return switch (family) {
      case GAMMA -> new double[] {Math.exp(-0.5 * Math.max(0, p[1])), 1};
      case WEIBULL_THRESHOLD -> new double[] {Math.exp(p[1]), 1, 1 - p[2]};
      case WEIBULL_LIMITED -> new double[] {Math.exp(p[1]), 1, 1};
      case WEIBULL_MIXTURE -> new double[] {Math.exp(p[1]), 1, Math.exp(p[3]), 1, 1};
      default -> new double[] {1, 1};
    };
  }
}
