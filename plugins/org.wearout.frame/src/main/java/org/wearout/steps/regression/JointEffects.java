package org.wearout.steps.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.Interaction;
import org.wearout.core.design.Spline;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.steps.chart.RatioChart;
import org.wearout.steps.input.Sample;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;

/**
 * The effects that no single slope tells: those of covariates that are smoothed or interact. Each
 * compares two units, of kinds that were seen in training. {@link Effects} has the others.
 */
public final class JointEffects {
  private static final double SIGNIFICANT = 0.05;

  private final Coding coding;
  private final Contrasts contrasts;
  private final TypicalUnits units;
  private final double level;

  /**
   * One change of a covariate.
   *
   * @param words as the subject of a sentence
   * @param label as a chart has it
   */
  private record Change(String words, String label, double from, double to) {}

  private record Comparison(Change change, String where, Coefficient logRatio) {}

  /**
   * @param data those that the predictor was fitted to
   * @param coefficients its table, in which the terms are found by name
   */
  public JointEffects(
      CovariateData data,
      double[] weight,
      LinearPredictor predictor,
      List<Coefficient> coefficients,
      double level) {
    coding = data.coding();
    contrasts = new Contrasts(predictor, coefficients);
    units = new TypicalUnits(data, weight);
    this.level = level;
  }

  /** Those of a regression on lifetimes. */
  public static JointEffects of(
      Sample sample, LinearPredictor predictor, List<Coefficient> coefficients, double level) {
    return new JointEffects(
        sample.covariates(), sample.lifetimes().weight(), predictor, coefficients, level);
  }

  /**
   * Adds a section for each covariate that is smoothed or interacts.
   *
   * @param quantity what exp(estimate) multiplies, such as "the life" or "the failure rate"
   * @return whether there was any
   */
  public boolean report(Report report, String quantity) {
    for (int c = 0; c < coding.covariates().size(); c++) {
      if (coding.plain(c)) {
        continue;
      }
      Covariate covariate = coding.covariates().get(c);
      List<String> sentences =
          comparisons(c).stream().map(each -> sentence(each, quantity)).toList();
      report.heading("The effect of " + covariate.name()).paragraph(verdict(c));
      if (sentences.isEmpty()) {
        report.paragraph("The data hold no units between which it can be measured.");
        continue;
      }
      report.paragraph("With the other covariates held equal:").bullets(sentences);
      if (covariate.spline().isPresent()) {
        new EffectChart(coding, contrasts, units, level).add(report, c, quantity);
      }
    }
    if (!coding.interactions().isEmpty()) {
      report.routine(
          "In the table of coefficients, a covariate with an interaction has the effect that it has where its partner is 0"
              + " (1 for a logarithm), at its reference level, or at the middle knot of its spline. A term a:b is added to that.");
    }
    return !IntStream.range(0, coding.covariates().size()).allMatch(coding::plain);
  }

  /** The same comparisons of one covariate, as lines of a chart. */
  public List<RatioChart.Ratio> ratios(int covariate) {
    return comparisons(covariate).stream()
        .map(
            each ->
                new RatioChart.Ratio(
                    each.change.label + (each.where.isEmpty() ? "" : ", " + each.where),
                    Math.exp(each.logRatio.estimate()),
                    each.logRatio.limits(level).map(Math::exp)))
        .toList();
  }

  /** Whether the data bear out the bend or the interactions that were asked for. */
  private String verdict(int c) {
    List<String> findings = new ArrayList<>();
    Optional<Spline> spline = coding.covariates().get(c).spline();
    if (spline.isPresent() && units.pairs(c).isEmpty()) {
      findings.add(
          finding(
              contrasts.straightness(c, spline.get()).pValue(),
              "It bends",
              "A straight line would do about as well",
              "It is fitted as a curve"));
    }
    for (Interaction pair : units.pairs(c)) {
      String partner = coding.names().get(TypicalUnits.partner(pair, c));
      findings.add(
          finding(
              contrasts.additivity(pair).pValue(),
              "It depends on " + partner,
              "The data do not show that it depends on " + partner,
              "It is allowed to depend on " + partner));
    }
    return String.join(" ", findings);
  }

  private static String finding(double p, String shown, String notShown, String untested) {
    return Double.isNaN(p)
        ? untested + ", which these data cannot test."
        : (p < SIGNIFICANT ? shown : notShown) + " (Wald test, " + Words.pValue(p) + ").";
  }

  private String sentence(Comparison each, String quantity) {
    String words = each.change.words;
    return Effects.sentence(
        each.where.isEmpty()
            ? words
            : "Where "
                + each.where
                + ", "
                + Character.toLowerCase(words.charAt(0))
                + words.substring(1),
        Math.exp(each.logRatio.estimate()),
        each.logRatio.limits(level).map(Math::exp),
        quantity,
        level);
  }

  private List<Comparison> comparisons(int c) {
    Covariate covariate = coding.covariates().get(c);
    boolean straight = covariate.levels().isEmpty() && covariate.spline().isEmpty();
    List<Comparison> found = new ArrayList<>();
    for (double[] unit : units.around(c)) {
      for (Change change : changes(covariate)) {
        double[] from = TypicalUnits.with(unit, c, change.from);
        double[] to = TypicalUnits.with(unit, c, change.to);
        if (straight ? units.varies(c, unit) : (units.seen(c, from) && units.seen(c, to))) {
          contrasts
              .between(from, to)
              .ifPresent(ratio -> found.add(new Comparison(change, units.where(c, unit), ratio)));
        }
      }
    }
    return found;
  }

  private static List<Change> changes(Covariate covariate) {
    String name = covariate.name();
    Optional<Spline> spline = covariate.spline();
    if (spline.isPresent() || covariate.kind() == Covariate.Kind.CATEGORICAL) {
      double from = spline.map(curve -> covariate.unscaled(curve.middle())).orElse(0.0);
      return IntStream.range(0, covariate.termCount())
          .mapToObj(t -> spline.map(curve -> covariate.unscaled(curve.knot(t))).orElse(t + 1.0))
          .map(to -> against(covariate, from, to))
          .toList();
    }
    double least = covariate.least();
    if (covariate.kind() == Covariate.Kind.LOG) {
      return List.of(new Change("Doubling " + name, name + " doubled", least, 2 * least));
    }
    double step = Effects.readableStep(covariate.most() - least);
    String by = " by " + Words.number(step);
    return List.of(new Change("Raising " + name + by, name + " raised" + by, least, least + step));
  }

  private static Change against(Covariate covariate, double from, double to) {
    String own = TypicalUnits.text(covariate, to);
    String other = TypicalUnits.text(covariate, from);
    return new Change(
        "Having " + covariate.name() + " " + own + " rather than " + other,
        covariate.name() + "=" + own + " against " + other,
        from,
        to);
  }
}
