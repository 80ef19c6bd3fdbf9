package org.wearout.core.recurrent;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.wearout.core.RefusalException;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Newton;
import org.wearout.core.run.Progress;

/**
 * Fits the repeated-failure model by maximum likelihood, and chooses its optional terms from the
 * data that it is given. {@link ProcessLikelihood} has the formula and its source.
 */
public final class ProcessEstimator {
  /** A log variance that stands for no frailty. */
  private static final double NO_FRAILTY = -40;

  private static final double LEAST_SHAPE = 0.02;
  private static final int LEAST_YEARS_FOR_TREND = 6;
  private static final double TREND_LEVEL = 0.05;
  private static final List<String> NAMES =
      List.of("log(age)", "(Calendar year)", "(Recent failure)", "log(frailty variance)");

  private final RepeatedFailures data;
  private final DesignMatrix design;
  private final Progress progress;
  private final int first;

  /** Whether an optional term enters. One with no finite estimate never does. */
  public enum Use {
    AUTO,
    ON,
    OFF
  }

  /**
   * A maximum with the further parameters in {@code free} estimated and the others at their neutral
   * values.
   */
  private record Peak(Set<Integer> free, Newton.Maximum maximum) {}

  private ProcessEstimator(RepeatedFailures data, DesignMatrix design, Progress progress) {
    this.data = data;
    this.design = design;
    this.progress = progress;
    first = 1 + design.width();
  }

  /**
   * Left to itself, the recent-failure term enters if it raises the rate and lowers the BIC. The
   * trend enters if its t test, which allows for the variation between years, passes at 5%.
   */
  public static ProcessFit fit(
      RepeatedFailures data, DesignMatrix design, Use trend, Use recent, Progress progress) {
    if (data.ages().length == 0) {
      throw new RefusalException(
          "No unit failed in the window, so there is nothing to learn from.");
    }
    ProcessEstimator estimator = new ProcessEstimator(data, design, progress.silent());
    double[] start = new double[estimator.first + ProcessParameters.FURTHER];
    start[0] =
        Math.log(
            data.ages().length
                / IntStream.range(0, data.size())
                    .mapToDouble(i -> data.exit()[i] - data.entry()[i])
                    .sum());
    Peak best = estimator.search(Set.of(ProcessParameters.AGE, ProcessParameters.FRAILTY), start);
    progress.report(0.3);
    if (recent != Use.OFF) {
      Peak raised = estimator.extend(best, ProcessParameters.RECENT);
      boolean better =
          raised.maximum.point()[estimator.first + ProcessParameters.RECENT] > 0
              && 2 * (raised.maximum.value() - best.maximum.value())
                  > Math.max(4, Math.log(data.ages().length));
      if (estimator.settled(raised, ProcessParameters.RECENT) && (recent == Use.ON || better)) {
        best = raised;
      }
    }
    progress.report(0.5);
    if (trend == Use.ON
        ? data.years() > 1
        : trend == Use.AUTO && data.years() >= LEAST_YEARS_FOR_TREND) {
      Peak sloped = estimator.extend(best, ProcessParameters.TREND);
      if (estimator.settled(sloped, ProcessParameters.TREND)) {
        ProcessFit fit = estimator.restate(sloped);
        if (trend == Use.ON || significant(fit)) {
          return estimator.anchored(sloped, fit, start[0]);
        }
      }
    }
    progress.report(0.9);
    return estimator.anchored(best, estimator.restate(best), start[0]);
  }

  /** The fit, with a point that forecasts some failures for kinds of unit that have had none. */
  private ProcessFit anchored(Peak peak, ProcessFit fit, double intercept) {
    if (peak.maximum.unsettled().isEmpty()) {
      return fit;
    }
    Anchors anchors = new Anchors(data, design);
    if (anchors.isEmpty()) {
      return fit;
    }
    Newton.Maximum held =
        climb(peak.free, anchors.restart(peak.maximum.point(), intercept), anchors::add).maximum;
    boolean sound =
        held.converged()
            && peak.free.stream().allMatch(term -> settled(new Peak(peak.free, held), term));
    return !sound
        ? fit
        : new ProcessFit(
            design,
            held.point(),
            held.covariance(),
            fit.years(),
            fit.coefficients(),
            fit.age(),
            fit.trend(),
            fit.recent(),
            fit.logFrailtyVariance(),
            fit.logLikelihood(),
            fit.converged());
  }

  private static boolean significant(ProcessFit fit) {
    return fit.years().estimated()
        && Math.abs(fit.trend().estimate() / fit.trend().stdError())
            > new TDistribution(fit.years().degrees())
                .inverseCumulativeProbability(1 - TREND_LEVEL / 2);
  }

  private Peak extend(Peak smaller, int term) {
    Set<Integer> free = new HashSet<>(smaller.free);
    free.add(term);
    free.add(ProcessParameters.FRAILTY);
    double[] start = smaller.maximum.point().clone();
    if (!smaller.free.contains(ProcessParameters.FRAILTY)) {
      start[first + ProcessParameters.FRAILTY] = -1;
    }
    return search(free, start);
  }

  /** Climbs, and again without the age term or the frailty if that has no finite estimate. */
  private Peak search(Set<Integer> free, double[] start) {
    Peak peak = climb(free, start, (evaluation, point) -> evaluation);
    double shape = new ProcessParameters(peak.maximum.point()).shape();
    for (int term : new int[] {ProcessParameters.AGE, ProcessParameters.FRAILTY}) {
      if (free.contains(term)
          && (!settled(peak, term) || (term == ProcessParameters.AGE && shape < LEAST_SHAPE))) {
        double[] neutral = start.clone();
        neutral[first + term] = term == ProcessParameters.FRAILTY ? NO_FRAILTY : 0;
        return search(
            free.stream().filter(other -> other != term).collect(Collectors.toSet()), neutral);
      }
    }
    return peak;
  }

  private boolean settled(Peak peak, int term) {
    return peak.maximum.unsettled().stream()
        .noneMatch(direction -> LinearPredictor.moves(direction[first + term]));
  }

  private Peak climb(
      Set<Integer> free, double[] start, BiFunction<Evaluation, double[], Evaluation> prior) {
    ProcessLikelihood likelihood =
        new ProcessLikelihood(
            data,
            design.columns(),
            free.contains(ProcessParameters.TREND) ? data.years() : 1,
            progress);
    int[] fixed =
        IntStream.range(0, ProcessParameters.FURTHER)
            .filter(term -> !free.contains(term))
            .map(term -> first + term)
            .toArray();
    Newton.Maximum maximum =
        Newton.maximise(
            point -> pinned(prior.apply(likelihood.apply(point), point), fixed), start, progress);
    for (int j : fixed) {
      maximum.point()[j] = start[j];
      maximum.covariance()[j][j] = 0;
    }
    return new Peak(free, maximum);
  }

  /**
   * Cuts parameters off from the others and gives them no gradient, so that they stay where they
   * are.
   */
  private static Evaluation pinned(Evaluation evaluation, int[] fixed) {
    double[][] information = evaluation.information();
    for (int j : information.length == 0 ? new int[0] : fixed) {
      evaluation.gradient()[j] = 0;
      for (int k = 0; k < information.length; k++) {
        information[j][k] = 0;
        information[k][j] = 0;
      }
      information[j][j] = 1;
    }
    return evaluation;
  }

  private ProcessFit restate(Peak peak) {
    Newton.Maximum found = peak.maximum;
    YearEffects years =
        YearEffects.of(
            data,
            design.columns(),
            new ProcessParameters(found.point()),
            found.covariance(),
            peak.free.contains(ProcessParameters.TREND),
            progress);
    double[][] covariance = years.widen(found.covariance());
    IntFunction<Coefficient> further =
        term ->
            peak.free.contains(term)
                ? Coefficient.of(
                    NAMES.get(term),
                    found.point()[first + term],
                    Math.sqrt(covariance[first + term][first + term]))
                : Coefficient.without(NAMES.get(term), Coefficient.Status.NOT_FINITE);
    return new ProcessFit(
        design,
        found.point(),
        found.covariance(),
        years,
        LinearPredictor.estimate(design, true, found.point(), covariance, found.unsettled())
            .coefficients(),
        further.apply(ProcessParameters.AGE),
        further.apply(ProcessParameters.TREND),
        further.apply(ProcessParameters.RECENT),
        further.apply(ProcessParameters.FRAILTY),
        found.value(),
        found.converged());
  }
}
