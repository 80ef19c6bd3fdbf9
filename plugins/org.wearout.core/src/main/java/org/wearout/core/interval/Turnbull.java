package org.wearout.core.interval;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;

/**
 * Turnbull's estimator: the most likely survival curve for any mix of late entry, case weights, and
 * exact, interval-, left- and right-censored lives. Without intervals it is the product-limit
 * curve.
 *
 * <p>The curve falls somewhere within each span (start, end], and the data cannot say where. Only
 * spans in which it falls are listed. The span of an exact failure has start = end.
 *
 * <p>It maximises the sum of w log((S(lower) - S(upper)) / S(entry)): Turnbull (1976), JRSS B 38,
 * with entry ages among the ends of the spans as in Frydman (1994), JRSS B 56. The maximum is found
 * by {@link StepSearch}, not by Turnbull's self-consistency iteration.
 */
public final class Turnbull {
  private final double[] starts;
  private final double[] ends;
  private final double[] survival;
  private final double[] atRisk;
  private final double logLikelihood;
  private final boolean converged;
  private final boolean endsEarly;
  private final StepInformation information;
  private final int finiteSteps;

  private Turnbull(Lifetimes lifetimes, Progress progress) {
    AgeRanks ranks = AgeRanks.of(lifetimes, progress);
    AgeRanks.Innermost innermost = ranks.innermost();
    KnotSpans spans = KnotSpans.of(ranks, innermost.ends());
    progress.check();
    StepLikelihood likelihood = StepLikelihood.pooled(spans, spans.failures(), lifetimes.weight());
    StepSearch.Found found = new StepSearch(likelihood, spans.outlived(), progress).fromScratch();
    double[] steps = found.point().steps();
    int[] falls =
        IntStream.range(0, steps.length).filter(k -> steps[k] > 0 || spans.infinite()[k]).toArray();
    starts = Arrays.stream(falls).mapToDouble(k -> ranks.age(innermost.starts()[k])).toArray();
    ends = Arrays.stream(falls).mapToDouble(k -> ranks.age(innermost.ends()[k])).toArray();
    atRisk = Order.take(spans.atRisk(lifetimes.weight()), falls);
    survival = new double[falls.length];
    double hazard = 0;
    int zeroFrom = Integer.MAX_VALUE;
    for (int j = 0; j < falls.length; j++) {
      boolean infinite = spans.infinite()[falls[j]];
      hazard += infinite ? Double.POSITIVE_INFINITY : steps[falls[j]];
      survival[j] = Math.exp(-hazard);
      zeroFrom = infinite ? Math.min(zeroFrom, innermost.ends()[falls[j]]) : zeroFrom;
    }
    endsEarly = Arrays.stream(ranks.lower()).max().orElse(0) >= zeroFrom;
    logLikelihood = found.point().value();
    converged = found.converged();
    int[] support = found.point().support();
    information = likelihood.information(found.point(), support);
    finiteSteps = support.length;
  }

  public static Turnbull of(Lifetimes lifetimes, Progress progress) {
    return new Turnbull(lifetimes, progress);
  }

  /** The age after which each fall may come. */
  public double[] starts() {
    return starts;
  }

  /** The age by which each fall has come, ascending. */
  public double[] ends() {
    return ends;
  }

  /** The chance of outliving each end. */
  public double[] survival() {
    return survival;
  }

  /** The weight of the units that outlive each span or may fail in it. */
  public double[] atRisk() {
    return atRisk;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** False if the search stopped short of the maximum. */
  public boolean converged() {
    return converged;
  }

  /**
   * Whether the curve falls to 0 although units are seen later, because too few were watched at an
   * early age.
   */
  public boolean endsEarly() {
    return endsEarly;
  }

  /** The chance of outliving an age. Within a span it is the chance at the span's start. */
  public double survivalAt(double time) {
    int count = Ties.countUpTo(ends, time);
    return count == 0 ? 1 : survival[count - 1];
  }

  /**
   * The variance of log survival at an age, from the observed information of the falls; infinite
   * once the curve has reached 0. It is Greenwood's for exact failures, and a rough guide when
   * hardly any two inspections share an age. Each call solves a sparse system, in time about linear
   * in the falls and the distinct intervals.
   */
  public double logVariance(double time, Progress progress) {
    return logVariance(0, time, progress);
  }

  /**
   * As {@link #logVariance(double, Progress)}, for the chance of outliving {@code to} from the
   * earlier age {@code from}.
   */
  public double logVariance(double from, double to, Progress progress) {
    int count = Ties.countUpTo(ends, to);
    if (count > 0 && survival[count - 1] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double[] upTo = new double[finiteSteps];
    Arrays.fill(upTo, Math.min(count, Ties.countUpTo(ends, from)), count, 1);
    return Matrices.dot(upTo, information.solve(upTo, 1e-6, progress));
  }
}
