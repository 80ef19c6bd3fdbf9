package org.wearout.steps.node;

import java.util.List;
import java.util.stream.Collectors;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.Interaction;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/** Describes any model from itself alone, since it may have been fitted elsewhere. */
public final class ModelReport {
  private static final int LEVELS_LISTED = 20;

  private static final Layout<Covariate> COLUMNS =
      Layout.<Covariate>of()
          .text("column", Covariate::name)
          .text("used_as", ModelReport::use)
          .text("seen_in_training", ModelReport::seen)
          .text("example_unit", covariate -> text(covariate, example(covariate)));

  private ModelReport() {}

  public static Report of(SurvivalModel model) {
    String kind = ModelFile.kind(model);
    List<Covariate> covariates = model.coding().covariates();
    AgeRange ages = model.ages();
    Report report =
        new Report()
            .paragraph(
                "A model of the kind "
                    + Words.quote(kind)
                    + ", as made by "
                    + Steps.all().stream()
                        .filter(step -> step.modelKinds().containsKey(kind))
                        .map(Step::name)
                        .collect(Collectors.joining(" or "))
                    + ". It was fitted on ages from "
                    + Words.number(ages.first())
                    + " to "
                    + Words.number(ages.last())
                    + (covariates.isEmpty()
                        ? ", without covariates."
                        : ". A table to predict for needs these columns."));
    if (!covariates.isEmpty()) {
      report.table(COLUMNS.frame(covariates));
    }
    for (Interaction pair : model.coding().interactions()) {
      report.paragraph(
          "The effects of "
              + covariates.get(pair.first()).name()
              + " and "
              + covariates.get(pair.second()).name()
              + " depend on each other.");
    }
    if (ages.last() > ages.first() && Double.isFinite(ages.last())) {
      LifeCurve life = model.curve(covariates.stream().mapToDouble(ModelReport::example).toArray());
      report.chart(
          new XyChart(
                  covariates.isEmpty() ? "Survival" : "Survival of the example unit",
                  Scale.linear("Age, in the unit of the training data"),
                  Scale.of("Still working", Scale.Kind.PERCENT).from(0).to(1))
              .add(Series.curve("Survival", 0, ages.first(), ages.last(), life::survival)),
          life.caution()
              .orElse("The Survival Predictor gives it for your own units, with limits."));
    }
    return report;
  }

  /** The reference level, or the middle of the range. */
  private static double example(Covariate covariate) {
    return switch (covariate.kind()) {
      case CATEGORICAL -> 0;
      case NUMERIC -> covariate.least() / 2 + covariate.most() / 2;
      case LOG -> Math.sqrt(covariate.least()) * Math.sqrt(covariate.most());
    };
  }

  private static String use(Covariate covariate) {
    return switch (covariate.kind()) {
          case CATEGORICAL -> "category";
          case NUMERIC -> "number";
          case LOG -> "logarithm";
        }
        + (covariate.spline().isPresent() ? ", smoothed" : "");
  }

  private static String seen(Covariate covariate) {
    return covariate.levels().isEmpty()
        ? text(covariate, covariate.least()) + " to " + text(covariate, covariate.most())
        : Words.list(covariate.levels(), LEVELS_LISTED);
  }

  private static String text(Covariate covariate, double value) {
    return covariate.levels().isEmpty() ? Words.number(value) : covariate.levels().get((int) value);
  }
}
