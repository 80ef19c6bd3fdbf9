package org.wearout.core.interval;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Progress;

/**
 * Fits Farrington's model: proportional hazards with a baseline that steps at knots, for any mix of
 * late entry, exact failures and censoring.
 *
 * <p>S(t | x) = exp(-H(t) exp(x'b)), where H rises by a step of 0 or more at each knot. The
 * estimate maximises the sum of w log((S(lower) - S(upper)) / S(entry)), and the model-based
 * covariance is from the observed information of the slopes and the positive, finite steps. The
 * source is Farrington (1996), Interval censored survival data: a generalized linear modelling
 * approach, Statistics in Medicine 15, as used by García-Mora, Debón, Santamaría and Carrión
 * (2015). The division by S(entry) is not in those papers.
 */
public final class Farrington {
  private final Lifetimes lifetimes;
  private final DesignMatrix design;
  private final AgeRanks ranks;
  private final StandardErrors errors;
  private final double perUnit;

  private Farrington(
      Lifetimes lifetimes, DesignMatrix design, AgeRanks ranks, StandardErrors errors) {
    this.errors = errors;
    perUnit = Weights.perUnit(lifetimes.weight());
    this.lifetimes = lifetimes;
    this.design = design;
    this.ranks = ranks;
  }

  /** Sorts the ages, once for any number of fits. */
  public static Farrington of(Lifetimes lifetimes, DesignMatrix design, Progress progress) {
    return of(lifetimes, design, StandardErrors.MODEL, progress);
  }

  /** The same, for fits whose slopes have errors of a given kind. */
  public static Farrington of(
      Lifetimes lifetimes, DesignMatrix design, StandardErrors errors, Progress progress) {
    if (!(lifetimes.failures() > 0)) {
      throw new RefusalException("No unit failed, so there is nothing to fit.");
    }
    return new Farrington(lifetimes, design, AgeRanks.of(lifetimes, progress), errors);
  }

  /** The fit with a knot wherever one can raise the likelihood. */
  public FarringtonFit allKnots(Progress progress) {
    return fit(ranks.innermost().ends(), new double[design.width()], progress);
  }

  /** The same, or else a fit to these data that already has those knots. */
  public FarringtonFit allKnots(FarringtonFit known, Progress progress) {
    int[] all = ranks.innermost().ends();
    return Arrays.equals(all, known.knotRanks())
        ? known
        : fit(all, new double[design.width()], progress);
  }

  /** The fit with the fewest knots that leave no interval without one. */
  public FarringtonFit minimalKnots(Progress progress) {
    return fit(ranks.minimal(), new double[design.width()], progress);
  }

  /**
   * The fit with knots at the given ages, above 0. A failure whose interval holds none counts at
   * the next.
   */
  public FarringtonFit givenKnots(double[] knots, Progress progress) {
    double[] ages = Arrays.stream(knots).sorted().distinct().toArray();
    if (ages.length == 0 || !(ages[0] > 0 && Double.isFinite(ages[ages.length - 1]))) {
      throw new IllegalArgumentException("Knots must be finite and above 0");
    }
    int[] placed = Arrays.stream(ages).mapToInt(ranks::rankOf).toArray();
    double latest =
        IntStream.range(0, lifetimes.size())
            .filter(i -> lifetimes.failed(i) && ranks.lower()[i] >= placed[placed.length - 1])
            .mapToDouble(lifetimes::exit)
            .max()
            .orElse(0);
    if (latest > 0) {
      throw new RefusalException(
          "Some units failed after the last knot, which the model cannot explain. Add a knot at age "
              + latest
              + " or later.");
    }
    return fit(placed, ages, new double[design.width()], progress);
  }

  FarringtonFit fit(int[] knots, double[] start, Progress progress) {
    return fit(knots, ranks.agesOf(knots), start, progress);
  }

  private FarringtonFit fit(int[] knots, double[] ages, double[] start, Progress progress) {
    KnotSpans spans = KnotSpans.of(ranks, knots);
    progress.check();
    KnotSpans.Failures failures = spans.failures();
    ProfileLikelihood likelihood =
        new ProfileLikelihood(spans, failures, lifetimes.weight(), design.columns(), progress);
    return new FarringtonFit(
        this, knots, ages, spans, failures, likelihood.maximise(start), progress);
  }

  Lifetimes lifetimes() {
    return lifetimes;
  }

  DesignMatrix design() {
    return design;
  }

  AgeRanks ranks() {
    return ranks;
  }

  StandardErrors errors() {
    return errors;
  }

  /** See {@link Weights#perUnit}. */
  double perUnit() {
    return perUnit;
  }

  /**
   * The likelihood-ratio test, with weights that are not counts scaled to their effective number.
   */
  ChiSquare ratioTest(double larger, double smaller, int degrees) {
    return ChiSquare.ofLikelihoods(larger / perUnit, smaller / perUnit, degrees);
  }
}
