package org.wearout.core.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearout.core.aft.LocationScaleSurface;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.life.Life;
import org.wearout.core.life.Paper;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/** A parametric AFT model that keeps its training rows, for likelihood-ratio limits. */
public final class ProfiledAft implements AcceleratedModel {
  /** Every limit takes some twenty passes over the rows, so a model keeps at most so many. */
  public static final int MOST_ROWS = 20_000;

  private static final int MOST_KEPT = 1000;

  private final ParametricAft fit;
  private final Lifetimes lifetimes;
  private final double[][] values;
  private final AftProfile profile;
  private final Map<List<Double>, LifeCurve> curves = new ConcurrentHashMap<>();

  /**
   * @param values for each covariate of the fit's coding, its value in each row
   */
  public ProfiledAft(ParametricAft fit, Lifetimes lifetimes, double[][] values) {
    if (lifetimes.size() == 0 || lifetimes.size() > MOST_ROWS) {
      throw new IllegalArgumentException("Impossible number of rows");
    }
    this.fit = fit;
    this.lifetimes = lifetimes;
    this.values = values;
    CovariateData data = new CovariateData(fit.coding(), lifetimes.size(), values);
    this.profile = new AftProfile(fit, TermSurface.of(fit, lifetimes, data));
  }

  /** Whether a fit has the single finite maximum that a profile starts from. */
  public static boolean settled(ParametricAft fit, List<Coefficient> coefficients) {
    return fit.sound()
        && coefficients.stream().noneMatch(c -> c.status() == Coefficient.Status.NOT_FINITE);
  }

  /** The same model with Wald's limits. */
  public ParametricAft fit() {
    return fit;
  }

  public Lifetimes lifetimes() {
    return lifetimes;
  }

  public double[][] values() {
    return values;
  }

  @Override
  public LinearPredictor predictor() {
    return fit.predictor();
  }

  @Override
  public AgeRange ages() {
    return fit.ages();
  }

  @Override
  public LifeCurve curve(double[] unit) {
    if (curves.size() > MOST_KEPT) {
      curves.clear();
    }
    return curves.computeIfAbsent(
        Arrays.stream(unit).boxed().toList(), key -> profile.life(unit, 0));
  }

  public AftProfile profile() {
    return profile;
  }

  /** A unit's life, with a known offset in log life, and Wald's limits, which need no rows. */
  public static EstimatedLife waldLife(ParametricAft fit, double[] unit, double offset) {
    LinearPredictor predictor = fit.predictor();
    return EstimatedLife.wald(
        predictor.parameters(), predictor.covariance(), lives(fit, unit, offset));
  }

  static Function<double[], Life> lives(ParametricAft fit, double[] unit, double offset) {
    double[] gradient = fit.predictor().gradient(unit);
    Paper paper = new Paper(fit.distribution().law(), true);
    return p -> paper.line(Matrices.dot(gradient, p) + offset, Math.exp(p[p.length - 1]));
  }

  /**
   * The likelihood, with the predictor's parameters as the usual ones.
   *
   * @param kept the positions of the parameters that were estimated, the log scale always last
   * @param units for each of those, what makes it of order 1
   */
  private record TermSurface(Surface plain, int size, int[] kept, double[] units)
      implements Surface {
    static TermSurface of(ParametricAft fit, Lifetimes lifetimes, CovariateData data) {
      LinearPredictor predictor = fit.predictor();
      int size = predictor.parameters().length;
      int[] kept =
          IntStream.range(0, size)
              .filter(j -> j == 0 || j == size - 1 || predictor.covariance()[j][j] > 0)
              .toArray();
      double[][] rows = new double[data.rows()][];
      Arrays.setAll(rows, row -> predictor.gradient(data.row(row)));
      double[] units = new double[kept.length];
      Arrays.fill(units, 1);
      double[][] columns = new double[kept.length - 2][];
      for (int j = 1; j < kept.length - 1; j++) {
        int at = kept[j];
        double unit =
            Math.sqrt(
                Arrays.stream(rows).mapToDouble(row -> row[at] * row[at]).average().orElse(1));
        columns[j - 1] = Arrays.stream(rows).mapToDouble(row -> row[at] / unit).toArray();
        units[j] = unit;
      }
      return new TermSurface(
          LocationScaleSurface.ofRegression(lifetimes, columns, fit.distribution(), Progress.NONE),
          size,
          kept,
          units);
    }

    @Override
    public Evaluation apply(double[] point) {
      return plain.apply(point);
    }

    @Override
    public double[] usual(double[] point) {
      double[] own = plain.usual(point);
      double[] usual = new double[size];
      for (int j = 0; j < kept.length; j++) {
        usual[kept[j]] = own[j] / units[j];
      }
      return usual;
    }

    @Override
    public double[] point(double[] usual) {
      double[] own = new double[kept.length];
      Arrays.setAll(own, j -> usual[kept[j]] * units[j]);
      return plain.point(own);
    }

    @Override
    public double[] scales(double[] point) {
      return plain.scales(point);
    }
  }
}
