package org.wearout.core.timescale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;

/**
 * Life on a scale against a feature of the paths other than their rate. On an ideal scale no
 * feature tells anything more about life.
 *
 * <p>A feature of a whole path would depend on the path's length, and so on life itself. Where
 * rates change, features are therefore taken up to a fixed age, and units are watched from that age
 * on.
 *
 * @param onScale the lifetimes of the units that outlived that age
 * @param residuals with the feature in place of the rate, and that age as the rate's; it is 0 for
 *     constant rates
 */
public record PathFeature(Kind kind, int measure, Lifetimes onScale, ScaleResiduals residuals) {
  private static final int STRETCHES = 8;
  private static final int LEAST_FAILURES = 10;

  /** A feature that spans less than this is the same for all units. */
  private static final double SAME = 1e-3;

  /** What is measured of a path. */
  public enum Kind {
    /** The measure's share of all use, with each measure divided by the fleet's rate. */
    MIX,
    /** The share of the use that came in the later half of the time. */
    TREND,
    /** The coefficient of variation of the rate over equal stretches of the time. */
    UNEVENNESS
  }

  /** The features in which the units differ. */
  public static List<PathFeature> all(ScaleSample sample, double[] weights, Progress progress) {
    UsagePaths paths = sample.paths();
    Lifetimes calendar = sample.lifetimes();
    boolean changing = paths.metered() || paths.curved();
    if (!changing && paths.measures() == 1) {
      return List.of();
    }
    double age = changing ? firstQuartile(calendar) : 0;
    int[] units =
        IntStream.range(0, calendar.size())
            .filter(i -> Ties.before(age, calendar.exit(i)))
            .toArray();
    Lifetimes onScale = from(age, units, sample, weights);
    if (onScale.failures() < LEAST_FAILURES) {
      return List.of();
    }
    double[] expected = expected(onScale);
    List<PathFeature> features = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      int count =
          switch (kind) {
            case MIX -> paths.measures() <= 2 ? paths.measures() - 1 : paths.measures();
            case TREND -> changing ? paths.measures() : 0;
            case UNEVENNESS -> paths.metered() ? paths.measures() : 0;
          };
      for (int k = 0; k < count; k++) {
        progress.check();
        int measure = k;
        double[] values =
            Arrays.stream(units)
                .mapToDouble(i -> value(kind, sample, i, measure, changing ? age : 1))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        if (range.getMax() - range.getMin() > SAME) {
          features.add(
              new PathFeature(
                  kind, k, onScale, ScaleResiduals.against(age, values, onScale, expected)));
        }
      }
    }
    return features;
  }

  private static double firstQuartile(Lifetimes calendar) {
    double[] ages =
        IntStream.range(0, calendar.size())
            .filter(calendar::failed)
            .mapToDouble(calendar::exit)
            .toArray();
    return ages[Order.of(ages)[ages.length / 4]];
  }

  /** The units' lifetimes on the scale, watched from a calendar age on. */
  private static Lifetimes from(double age, int[] units, ScaleSample sample, double[] weights) {
    Lifetimes whole = sample.on(weights).select(units);
    double[] ages = new double[units.length];
    Arrays.fill(ages, age);
    PathPoints points = sample.points(units, ages);
    double[] running = sample.running(weights);
    double[] entry = new double[units.length];
    Arrays.setAll(
        entry,
        i ->
            Math.max(
                whole.entry()[i], Math.min(points.age(i, running), Math.nextDown(whole.exit(i)))));
    return Lifetimes.of(entry, whole.lower(), whole.upper(), whole.weight());
  }

  /** The Nelson-Aalen hazard that each unit met. */
  private static double[] expected(Lifetimes lifetimes) {
    RiskSets sets = RiskSets.of(lifetimes);
    double[] atRisk = sets.atRisk(lifetimes.weight());
    double[] failing = sets.failing(lifetimes.weight());
    double[] hazard = new double[atRisk.length + 1];
    for (int k = 0; k < atRisk.length; k++) {
      hazard[k + 1] = hazard[k] + failing[k] / atRisk[k];
    }
    return IntStream.range(0, lifetimes.size())
        .mapToDouble(i -> hazard[sets.end()[i]] - hazard[sets.first()[i]])
        .toArray();
  }

  /** A unit that was not used at all counts as used evenly. */
  private static double value(Kind kind, ScaleSample sample, int unit, int measure, double age) {
    UsagePaths paths = sample.paths();
    double rate = paths.averageRate(unit, measure, age);
    return switch (kind) {
      case MIX -> {
        double all =
            IntStream.range(0, paths.measures())
                .mapToDouble(k -> paths.averageRate(unit, k, age) / sample.fleetRate(k))
                .sum();
        yield all > 0 ? rate / sample.fleetRate(measure) / all : 1.0 / paths.measures();
      }
      case TREND -> rate > 0 ? 1 - paths.averageRate(unit, measure, age / 2) / rate / 2 : 0.5;
      case UNEVENNESS -> {
        IntToDoubleFunction used =
            s -> s == 0 ? 0 : s * paths.averageRate(unit, measure, age * s / STRETCHES);
        double squares =
            IntStream.range(0, STRETCHES)
                .mapToDouble(
                    s -> Math.pow(used.applyAsDouble(s + 1) - used.applyAsDouble(s) - rate, 2))
                .sum();
        yield rate > 0 ? Math.sqrt(squares / STRETCHES) / rate : 0;
      }
    };
  }
}
