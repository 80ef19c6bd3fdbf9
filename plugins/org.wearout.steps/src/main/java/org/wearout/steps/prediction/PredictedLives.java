package org.wearout.steps.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.Roughness;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.SurvivalSeries;
import org.wearout.steps.table.Layout;

/** The predictor's view of a few rows: their B-lives and their curves. */
final class PredictedLives {
  private static final int POINTS = 200;
  private static final int MOST_LIVES = 8;

  /** Bands for more curves than this hide each other. */
  private static final int MOST_BANDS = 3;

  private static final List<Question.Life> USUAL =
      List.of(new Question.Life("b10_life", 0.1), new Question.Life("median_life", 0.5));

  private record Unit(String name, LifeCurve curve) {}

  private record Line(Unit unit, double share, double life, Limits limits) {}

  private final SurvivalModel model;
  private final Questions questions;
  private final List<Unit> units;
  private final List<Line> lines = new ArrayList<>();

  PredictedLives(SurvivalModel model, Questions questions, ShownRows shown) {
    this.model = model;
    this.questions = questions;
    units =
        shown.rows().stream()
            .map(row -> new Unit(name(model, row, shown.all()), model.curve(row.values())))
            .toList();
    double[] shares =
        Stream.concat(USUAL.stream(), questions.all().stream())
            .flatMap(
                q -> q instanceof Question.Life life ? Stream.of(life.share()) : Stream.empty())
            .distinct()
            .limit(MOST_LIVES)
            .sorted(Comparator.naturalOrder())
            .mapToDouble(share -> share)
            .toArray();
    for (Unit unit : units) {
      for (double share : shares) {
        double life = unit.curve.quantile(share);
        lines.add(
            new Line(
                unit,
                share,
                life,
                questions.limits() && !Double.isNaN(life)
                    ? unit.curve.quantileLimits(share, questions.level())
                    : Limits.NONE));
      }
    }
  }

  /** A kind of unit goes by its values, if those are few. */
  private static String name(SurvivalModel model, ShownRows.Row row, boolean kind) {
    List<Covariate> covariates = model.coding().covariates();
    if (!kind || covariates.size() > 2) {
      return row.name();
    }
    List<String> values =
        IntStream.range(0, covariates.size())
            .mapToObj(
                c ->
                    covariates.get(c).name()
                        + " = "
                        + (covariates.get(c).kind() == Covariate.Kind.CATEGORICAL
                            ? covariates.get(c).levels().get((int) row.values()[c])
                            : Words.number(row.values()[c], 6)))
            .toList();
    return values.isEmpty() ? "Every unit" : String.join(", ", values);
  }

  void addTo(Report report, AgeName age) {
    if (units.isEmpty()) {
      return;
    }
    Layout<Line> layout =
        Layout.<Line>of()
            .text("unit", line -> line.unit.name)
            .text("life", line -> "B" + Words.number(100 * line.share, 6))
            .number("age", Line::life);
    if (questions.limits()) {
      layout =
          layout
              .number("lower", line -> line.limits.lower())
              .number("upper", line -> line.limits.upper());
    }
    report
        .heading("Lives, counted from new")
        .paragraph("B10 is the age by which 10% of such units have failed, and B50 is the median.")
        .table(layout.text("note", this::note).frame(lines))
        .chart(
            chart(age),
            "The share of new units like each row that reach an age, in the time unit of the training data.");
  }

  private String note(Line line) {
    if (Double.isNaN(line.life)) {
      return "the model's curve does not tell it";
    }
    if (Ties.before(model.ages().last(), line.life)) {
      return "beyond the oldest age in training";
    }
    return line.unit
        .curve
        .caution()
        .orElse(line.unit.curve.quantileRoughness(line.share) == Roughness.NONE ? "" : "rough");
  }

  private Chart chart(AgeName age) {
    double last = model.ages().last();
    // Use conditions can lie far beyond an accelerated test's ages.
    double soonest =
        units.stream()
            .mapToDouble(unit -> unit.curve.quantile(0.5))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    double[] ages = Series.grid(0, Math.max(last, 1.5 * soonest), POINTS);
    List<Series> series = new ArrayList<>();
    double lowest = 1;
    for (int u = 0; u < units.size(); u++) {
      LifeCurve curve = units.get(u).curve;
      double[] survival = Arrays.stream(ages).map(curve::survival).toArray();
      lowest = Arrays.stream(survival).filter(Double::isFinite).reduce(lowest, Math::min);
      if (questions.limits() && units.size() <= MOST_BANDS) {
        List<Limits> limits =
            Arrays.stream(ages).mapToObj(t -> curve.survivalLimits(t, questions.level())).toList();
        series.add(
            Series.band(
                "",
                Series.Mark.BAND,
                u,
                ages,
                limits.stream().mapToDouble(Limits::lower).toArray(),
                limits.stream().mapToDouble(Limits::upper).toArray()));
      }
      series.add(Series.of(units.get(u).name, Series.Mark.LINE, u, ages, survival));
    }
    XyChart chart =
        new XyChart(
            "Predicted lives", Scale.linear(age.label()).from(0), SurvivalSeries.share(lowest));
    series.forEach(chart::add);
    return ages[POINTS - 1] > last ? chart.vertical(last, "Oldest in training") : chart;
  }
}
