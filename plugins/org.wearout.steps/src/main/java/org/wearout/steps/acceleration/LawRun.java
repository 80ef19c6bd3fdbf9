package org.wearout.steps.acceleration;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.acceleration.AccelerationModel;
import org.wearout.core.acceleration.AccelerationResult;
import org.wearout.core.acceleration.LawTest;
import org.wearout.core.acceleration.MisfitEvidence;
import org.wearout.core.acceleration.StressLevels;
import org.wearout.core.acceleration.StressedUnits;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.profile.Surface;
import org.wearout.steps.chart.Series;
import org.wearout.steps.input.Sample;
import org.wearout.steps.option.Settings;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;

/**
 * A finished Acceleration Test, and what its tables, charts and sentences share.
 *
 * @param steps the likelihood of a step-stress test, whose rows have {@link StepStress#ages}
 */
record LawRun(
    Settings settings,
    Sample sample,
    StressedUnits units,
    AccelerationResult result,
    Optional<Surface> steps) {
  LawRun(Settings settings, Sample sample, StressedUnits units, AccelerationResult result) {
    this(settings, sample, units, result, Optional.empty());
  }

  private static final int MOST_LISTED_LEVELS = 30;
  private static final int SPREAD_LEVELS = 5;

  /** The acceleration at one stress. The counts are NaN unless it is a tested level. */
  record Factor(
      double stress, double units, double failures, double use, double factor, Limits limits) {}

  double level() {
    return settings.get(Inference.LEVEL);
  }

  double lowest() {
    return units.stress()[0];
  }

  double highest() {
    return units.stress()[units.size() - 1];
  }

  double use() {
    return settings.get(LawOptions.USE).orElse(lowest());
  }

  /** The stress of each row of the sample. */
  double[] stresses() {
    return sample.rows().kept(sample.rows().numbers(units.name()));
  }

  /** The sample without the law's offset, and with the law's term as its first covariate. */
  Sample asRegression() {
    AccelerationLaw law = units.law();
    double[] stress = stresses();
    return new Sample(
        sample
            .lifetimes()
            .scaled(Arrays.stream(stress).map(value -> Math.exp(-law.offset(value))).toArray()),
        withFirst(law.termName(units.name()), Arrays.stream(stress).map(law::term).toArray()),
        sample.rows());
  }

  /** A numeric column, followed by the covariates. */
  CovariateData withFirst(String name, double[] values) {
    return CovariateData.single(Covariate.spanning(name, Covariate.Kind.NUMERIC, values), values)
        .beside(sample.covariates());
  }

  /** Empty for the unspecified baseline. */
  Optional<LifeFamily> family() {
    return Optional.of(settings.get(LawOptions.METHOD))
        .filter(baseline -> baseline != LawOptions.Baseline.UNSPECIFIED)
        .map(baseline -> LifeFamily.valueOf(baseline.name()));
  }

  /** The location of log life at a stress and its covariates. */
  double logLife(double[] condition) {
    double[] terms = Conditions.at(units.law().term(condition[0]), condition);
    return result.fit().model().life().predictor().at(terms) + units.law().offset(condition[0]);
  }

  /** A stress and its covariates in words, such as "85 °C, volts 35". */
  String condition(double[] values) {
    StringBuilder words = new StringBuilder(units.law().form().thermal() ? "" : units.name() + " ");
    words.append(stress(values[0]));
    int at = 1;
    for (Covariate covariate : sample.covariates().coding().covariates()) {
      double value = values[at++];
      words.append(", ").append(covariate.name()).append(' ');
      words.append(
          covariate.levels().isEmpty()
              ? Words.number(value, 4)
              : covariate.levels().get((int) value));
    }
    return words.toString();
  }

  /** Such as "Arrhenius law" or "inverse power law". */
  String lawName() {
    String label = settings.get(LawOptions.FUNCTION).label();
    return (units.law().form().thermal() ? label : label.toLowerCase(Locale.ROOT)) + " law";
  }

  /** A stress, with its unit if that is known. */
  String stress(double value) {
    return Words.number(value, 4) + unit(" ", "");
  }

  String unit(String before, String after) {
    return !units.law().form().thermal()
        ? ""
        : before
            + switch (units.law().unit()) {
              case CELSIUS -> "°C";
              case KELVIN -> "K";
              case FAHRENHEIT -> "°F";
            }
            + after;
  }

  Limits slopeLimits() {
    return result.slopeTest().map(LawTest::limits).orElse(Limits.NONE);
  }

  /** The slope; NaN if the fit has no sound estimate. */
  double slope() {
    return result.slopeTest().map(LawTest::estimate).orElse(Double.NaN);
  }

  double misfit(ToDoubleFunction<LawTest> figure) {
    return result
        .misfit()
        .map(evidence -> figure.applyAsDouble(evidence.test()))
        .orElse(Double.NaN);
  }

  /** The test of lack of fit, if it has resamples to chart. */
  Optional<MisfitEvidence> resampled() {
    return result.misfit().filter(evidence -> evidence.resampled().length > 0);
  }

  boolean rejected() {
    return result.misfit().filter(evidence -> evidence.test().rejects(level())).isPresent();
  }

  AccelerationModel model() {
    return rejected() ? result.fit().model().asRejected() : result.fit().model();
  }

  /** Whether a test is the one to rely on for its question. */
  boolean main(LawTest test) {
    return Stream.concat(
            result.slopeTest().stream(), result.misfit().map(MisfitEvidence::test).stream())
        .anyMatch(chosen -> chosen.kind() == test.kind());
  }

  /** At each tested level, or at evenly spaced stresses if those are many. */
  List<Factor> factors() {
    StressLevels levels = units.levels();
    return levels.count() <= MOST_LISTED_LEVELS
        ? IntStream.range(0, levels.count())
            .mapToObj(k -> factor(levels.values()[k], levels.units(k), units.failures(k)))
            .toList()
        : Arrays.stream(Series.grid(lowest(), highest(), SPREAD_LEVELS))
            .mapToObj(stress -> factor(stress, Double.NaN, Double.NaN))
            .toList();
  }

  private Factor factor(double stress, double count, double failures) {
    DoubleUnaryOperator factor = slope -> units.law().factor(slope, use(), stress);
    return new Factor(
        stress, count, failures, use(), factor.applyAsDouble(slope()), slopeLimits().map(factor));
  }
}
