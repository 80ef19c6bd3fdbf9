package org.wearout.steps.timescale;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.timescale.FailureVariation;
import org.wearout.core.timescale.ScaleMethod;
import org.wearout.core.timescale.ScaleTerm;
import org.wearout.steps.input.Sample;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.Schema;

/** The tables of the Time-Scale Estimator. */
final class ScaleTables {
  /** One usage measure of a run. */
  record Measure(ScaleRun run, int index) {
    ScaleTerm term() {
      return run.term(index);
    }
  }

  /** A point of a measure's curve. */
  record CurvePoint(ScaleRun run, int measure, ScaleTerm.Point point) {}

  /** The spread of the failures' ages, for the minimum CV method; otherwise NaN. */
  private record Spread(double best, double age, double usage, double freeEta, double free) {
    static Spread of(ScaleRun run) {
      if (run.request().method() != ScaleMethod.MIN_CV) {
        return new Spread(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
      }
      FailureVariation variation = new FailureVariation(run.usage());
      double[] age = new double[run.measures().size() + 1];
      age[0] = 1;
      boolean single = run.measures().size() == 1;
      double[] free = variation.unconstrained();
      return new Spread(
          variation.cv(run.fit().weights()),
          variation.cv(age),
          single ? variation.cv(new double[] {0, 1}) : Double.NaN,
          single ? run.usage().eta(free, 0) : Double.NaN,
          variation.cv(free));
    }
  }

  private record Overview(ScaleRun run, Spread spread) {}

  static final Layout<Measure> COEFFICIENTS =
      Layout.<Measure>of()
          .text("term", m -> m.run().termName(m.index()))
          .number("estimate", m -> m.term().eta().value())
          .number("std_error", ScaleTables::stdError)
          .number("lower", m -> m.term().eta().limits().lower())
          .number("upper", m -> m.term().eta().limits().upper())
          .number("p_value", m -> m.term().pValue())
          .text("usage", m -> m.run().measures().get(m.index()))
          .and(estimate("share"), m -> m.term().share())
          .and(estimate("age_per_usage"), m -> m.term().exchange())
          .number("fleet_rate", m -> m.run().usage().fleetRate(m.index()))
          .text("reading", m -> ScaleFindings.reading(m.run(), m.index()))
          .text(
              "note",
              m ->
                  !m.term().estimated() || m.term().undecided()
                      ? "unidentified"
                      : m.term().boundary() ? "boundary" : "");

  static final Layout<CurvePoint> CURVE =
      Layout.<CurvePoint>of()
          .text("term", p -> p.run().termName(p.measure()))
          .number("share", p -> p.point().share())
          .number("eta", p -> p.point().eta())
          .number("score", p -> p.point().score())
          .number(
              "chi_square",
              p ->
                  p.run().request().method() == ScaleMethod.MIN_CV
                      ? Double.NaN
                      : p.point().criterion())
          .number(
              "cv",
              p ->
                  p.run().request().method() == ScaleMethod.MIN_CV
                      ? p.point().criterion()
                      : Double.NaN);

  private static final Layout<ScaleRun> FIT =
      Layout.<ScaleRun>of()
          .and(Sample.COUNTS, ScaleRun::sample)
          .text(
              "method",
              run -> TimeScaleOptions.Estimator.valueOf(run.request().method().name()).id())
          .text("time_scale", run -> run.usage().form().name().toLowerCase(Locale.ROOT))
          .text("wears_by", run -> run.conclusion().name().toLowerCase(Locale.ROOT))
          .number(
              "age_share",
              run ->
                  run.fit().terms().stream().anyMatch(ScaleTerm::estimated)
                      ? run.fit().weights()[0]
                      : Double.NaN)
          .flag("boundary", ScaleFindings::onBoundary)
          .number("p_value", run -> run.fit().ageAlone())
          .number("usage_alone_p_value", run -> run.fit().usageAlone())
          .number("balance_p_value", run -> run.fit().balance())
          .number("log_likelihood", run -> run.fit().logLikelihood())
          .number("scale", run -> run.fit().baseline().map(AftFit::scale).orElse(Double.NaN));

  private static final Layout<Overview> SUMMARY =
      Layout.<Overview>of()
          .and(FIT, Overview::run)
          .number("cv", o -> o.spread().best())
          .number("cv_age", o -> o.spread().age())
          .number("cv_usage", o -> o.spread().usage())
          .number("unconstrained_eta", o -> o.spread().freeEta())
          .number("unconstrained_cv", o -> o.spread().free());

  private ScaleTables() {}

  private static Layout<ScaleTerm.Estimate> estimate(String name) {
    DoubleUnaryOperator finite = value -> Double.isFinite(value) ? value : Double.NaN;
    return Layout.<ScaleTerm.Estimate>of()
        .number(name, e -> finite.applyAsDouble(e.value()))
        .number(name + "_lower", e -> finite.applyAsDouble(e.limits().lower()))
        .number(name + "_upper", e -> finite.applyAsDouble(e.limits().upper()));
  }

  /** The error that the limits imply, unless the range cuts one of them off. */
  private static double stdError(Measure measure) {
    Limits limits = measure.term().eta().limits();
    return limits.lower() > 0 && limits.upper() < 1
        ? (limits.upper() - limits.lower()) / (2 * Normal.critical(measure.run().request().level()))
        : Double.NaN;
  }

  static Schema summarySchema() {
    return SUMMARY.schema();
  }

  static Frame summary(ScaleRun run) {
    return SUMMARY.row(new Overview(run, Spread.of(run)));
  }

  static Frame coefficients(ScaleRun run) {
    return COEFFICIENTS.frame(run.indices().mapToObj(k -> new Measure(run, k)).toList());
  }

  static Frame curve(ScaleRun run) {
    return CURVE.frame(
        run.indices()
            .boxed()
            .flatMap(k -> run.term(k).curve().stream().map(point -> new CurvePoint(run, k, point)))
            .toList());
  }
}
