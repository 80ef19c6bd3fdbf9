package org.wearout.core.estimate;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Normal;
import org.wearout.core.profile.Profile;
import org.wearout.core.profile.Surface;

/** Likelihood-ratio limits around a parametric AFT fit. */
public final class AftProfile {
  private final ParametricAft fit;
  private final Profile profile;

  /** The surface's usual parameters are those of the fit's predictor. */
  public AftProfile(ParametricAft fit, Surface surface) {
    this.fit = fit;
    this.profile = new Profile(surface, fit.predictor().parameters());
  }

  /** The life of a unit, with a known offset in log life. Its parameters are the predictor's. */
  public EstimatedLife life(double[] unit, double offset) {
    return EstimatedLife.profiled(
        fit.predictor().parameters(), profile, ProfiledAft.lives(fit, unit, offset));
  }

  /** The limits of the intercept or of a term's slope. */
  public Limits limits(Coefficient coefficient, double level) {
    int term = fit.coding().terms().indexOf(coefficient.term());
    double[] centres = fit.predictor().centres();
    if (coefficient.status() != Coefficient.Status.ESTIMATED) {
      return Limits.NONE;
    }
    return limits(
        p ->
            term >= 0
                ? p[1 + term]
                : p[0] - Matrices.dot(centres, Arrays.copyOfRange(p, 1, p.length)),
        level);
  }

  public Limits logScaleLimits(double level) {
    return limits(p -> p[p.length - 1], level);
  }

  private Limits limits(ToDoubleFunction<double[]> quantity, double level) {
    double root = Normal.critical(level);
    return new Limits(profile.limit(quantity, -root), profile.limit(quantity, root));
  }
}
