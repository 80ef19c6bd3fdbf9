package org.wearout.core.smooth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.Watch;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The local linear smoother of a step curve: at each age, the height of the line that is nearest to
 * the steps in least squares, weighted by the kernel and the number at risk. Both the steps and the
 * number at risk are constant between the data's ages, so the integrals are exact.
 *
 * <p>At age t it is the a that minimises the integral of (S(s) - a - c (t - s))^2 K((t - s) / b)
 * Y(s) over s, for the steps S, the kernel K, the bandwidth b and Y at risk: equation 8 of
 * López-Montoya, Gámiz-Pérez and Martínez-Miranda (2015), Local linear smoothing to estimate
 * accelerated lifetime model with censoring and truncation. Here s and t may be log ages. The
 * variance is the mean of that of S under the weights K Y, since the one in the paper's appendix is
 * far too large.
 */
public final class LocalLinear {
  /**
   * Enough that the stored curve, straight between its points, is within about 0.0001 of the exact
   * one.
   */
  private static final int POINTS_PER_BANDWIDTH = 32;

  private static final int LEAST_POINTS = 200;
  private static final int MOST_POINTS = 20_000;

  private final Smoothing smoothing;
  private final StepCurve steps;

  /** Piece p lies between knots p and p + 1, on the scale of smoothing. */
  private final double[] knots;

  private final double[] atRisk;
  private final double[] failed;
  private final double[] variance;

  /** The estimate as it comes, which may leave [0, 1], and its standard error. */
  public record Value(double survival, double error) {}

  private LocalLinear(
      Smoothing smoothing,
      StepCurve steps,
      double[] knots,
      double[] atRisk,
      double[] failed,
      double[] variance) {
    this.smoothing = smoothing;
    this.steps = steps;
    this.knots = knots;
    this.atRisk = atRisk;
    this.failed = failed;
    this.variance = variance;
  }

  /** The smoother of a watch's own step curve, which has at least one step. */
  public static LocalLinear of(
      Watch watch, StepCurve steps, Smoothing smoothing, Progress progress) {
    Lifetimes units = watch.lifetimes();
    int n = units.size();
    double[] ages = Arrays.copyOf(units.entry(), 2 * n);
    System.arraycopy(units.lower(), 0, ages, n, n);
    int[] order = Order.of(ages);
    progress.check();
    double[] knots = new double[2 * n];
    double[] atRisk = new double[2 * n];
    int count = 0;
    int rows = 0;
    double weight = 0;
    for (int i : order) {
      if (count == 0 || Ties.before(knots[count - 1], ages[i])) {
        knots[count++] = ages[i];
      }
      rows += i < n ? 1 : -1;
      weight = rows == 0 ? 0 : weight + (i < n ? units.weight()[i] : -units.weight()[i - n]);
      atRisk[count - 1] = weight;
    }
    progress.check();
    double[] failed = new double[count];
    double[] variance = new double[count];
    int passed = 0;
    for (int p = 0; p < count; p++) {
      while (passed < steps.times().length && !Ties.before(knots[p], steps.times()[passed])) {
        passed++;
      }
      if (passed > 0) {
        double survival = steps.survival()[passed - 1];
        double error = survival > 0 ? survival * steps.logError()[passed - 1] : 0;
        failed[p] = 1 - survival;
        variance[p] = error * error;
      }
      knots[p] = smoothing.place(knots[p]);
    }
    return new LocalLinear(smoothing, steps, Arrays.copyOf(knots, count), atRisk, failed, variance);
  }

  /**
   * The estimate at an age, in time linear in the data within a bandwidth of it. Where no unit was
   * watched it is the step curve. The error is the kernel's mean of Greenwood's variance.
   */
  public Value at(double age) {
    double centre = smoothing.place(age);
    int own = Math.max(0, piece(centre));
    boolean watched = centre >= knots[0] && (atRisk[own] > 0 || (own > 0 && centre == knots[own]));
    if (!steps.tells(age) || age <= 0 || AgeZero.is(age) || !watched) {
      return step(age);
    }
    SmoothingKernel kernel = smoothing.kernel();
    double bandwidth = smoothing.bandwidth();
    int first = Math.max(0, piece(centre - bandwidth));
    double u = Math.max(-1, (knots[first] - centre) / bandwidth);
    double mass = kernel.mass(u);
    double moment = kernel.firstMoment(u);
    double second = kernel.secondMoment(u);
    double a0 = 0;
    double a1 = 0;
    double a2 = 0;
    double g0 = 0;
    double g1 = 0;
    double spread = 0;
    for (int p = first; p + 1 < knots.length && u < 1; p++) {
      u = Math.min(1, (knots[p + 1] - centre) / bandwidth);
      double nextMass = kernel.mass(u);
      double nextMoment = kernel.firstMoment(u);
      double nextSecond = kernel.secondMoment(u);
      double w0 = atRisk[p] * (nextMass - mass);
      double w1 = atRisk[p] * (nextMoment - moment);
      a0 += w0;
      a1 += w1;
      a2 += atRisk[p] * (nextSecond - second);
      g0 += w0 * failed[p];
      g1 += w1 * failed[p];
      spread += w0 * variance[p];
      mass = nextMass;
      moment = nextMoment;
      second = nextSecond;
    }
    double determinant = a0 * a2 - a1 * a1;
    return determinant > 1e-12 * a0 * a2
        ? new Value(1 - (a2 * g0 - a1 * g1) / determinant, Math.sqrt(Math.max(0, spread / a0)))
        : step(age);
  }

  private Value step(double age) {
    double survival = steps.survivalAt(age);
    return new Value(survival, survival == 0 ? 0 : steps.errorAt(age));
  }

  /** The last knot at or before a place; -1 if there is none. */
  private int piece(double place) {
    int found = Arrays.binarySearch(knots, place);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * Evenly spaced ages on the scale of smoothing, from where the curve first leaves 1 to its end.
   */
  public double[] grid() {
    double[] falls = steps.times();
    int instants = steps.life().passed(0);
    double[] even = grid(instants < falls.length ? falls[instants] : steps.end());
    return instants == 0
        ? even
        : DoubleStream.concat(DoubleStream.of(0), Arrays.stream(even).filter(age -> age > 0))
            .toArray();
  }

  private double[] grid(double firstFall) {
    double from =
        Math.max(
            smoothing.place(steps.start()), smoothing.place(firstFall) - smoothing.bandwidth());
    double span = smoothing.place(steps.end()) - from;
    int points =
        (int)
            Math.max(
                LEAST_POINTS,
                Math.min(
                    MOST_POINTS, Math.ceil(POINTS_PER_BANDWIDTH * span / smoothing.bandwidth())));
    return IntStream.rangeClosed(0, points)
        .mapToDouble(
            k ->
                k == points
                    ? steps.end()
                    : Math.max(
                        steps.start(),
                        Math.min(steps.end(), smoothing.age(from + span * k / points))))
        .distinct()
        .toArray();
  }

  /** The estimates at many ages. */
  public List<Value> at(double[] ages, Progress progress) {
    return Parallel.map(ages.length, progress, k -> at(ages[k]));
  }
}
