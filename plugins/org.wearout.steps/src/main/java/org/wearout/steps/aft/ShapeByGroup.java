package org.wearout.steps.aft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.DistributionCheck;
import org.wearout.core.aft.GroupShapeFit;
import org.wearout.core.aft.GroupShapeModel;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Influence;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.Sample;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.life.Prose;
import org.wearout.steps.life.WaldDoubts;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.FitChecks;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Layout;

/** A Weibull regression with a shape for each group, and what it has to tell its reader. */
record ShapeByGroup(Sample sample, ShapeGroups groups, GroupShapeFit fit, StandardErrors errors) {
  static final Option<String> OPTION =
      Options.column(
              "shapeBy",
              "A shape for each",
              "Gives each value of this column, such as each material, a Weibull shape of its own, and tests whether they differ."
                  + " Choose it as a covariate too, unless the groups have the same characteristic life.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in("Model")
          .asExplanatory()
          .asAdvanced()
          .when(AftRegression.METHOD, AftMethod.WEIBULL);

  /** What the summary gains. */
  static final Layout<ChiSquare> TEST =
      Layout.<ChiSquare>of()
          .number("common_shape_chi_square", ChiSquare::statistic)
          .number("common_shape_p_value", ChiSquare::pValue);

  private static final double SIGNIFICANT = 0.05;
  private static final int MOST_PANELS = 8;

  static boolean asked(Setup setup) {
    return !setup.get(OPTION).isEmpty();
  }

  /** Checks the option when planning, and adds its column to a model's. */
  static ModelSpec check(Setup setup, ModelSpec covariates) {
    if (!asked(setup)) {
      return covariates;
    }
    if (OutcomeColumns.of(setup).contains(setup.get(OPTION))) {
      throw new RefusalException(
          Words.quote(setup.get(OPTION))
              + " is part of the outcome. Choose another column under "
              + OPTION.cite()
              + ".");
    }
    if (setup.get(AftRegression.LIMITS) != LimitChoice.WALD) {
      throw new RefusalException(
          "A fit under "
              + OPTION.cite()
              + " has Wald's limits only. Choose them under "
              + AftRegression.LIMITS.cite()
              + ".");
    }
    return new ModelSpec(
        Stream.concat(covariates.covariates().stream(), Stream.of(setup.get(OPTION)))
            .distinct()
            .toList());
  }

  /** Fits the model, and checks it against the data. */
  static ShapeByGroup fit(Call call, Sample sample, StandardErrors errors) {
    ShapeGroups groups = ShapeGroups.of(call, sample);
    DesignMatrix design = sample.design(call.progress());
    Progress quiet = call.progress().silent();
    int[] shapes = groups.shapeOfRows();
    ScoreResiduals.Scored<GroupShapeFit> scored =
        GroupShapeFit.scored(
            sample.lifetimes(), design, shapes, errors, call.progress().part(0.2, 0.9));
    ShapeByGroup own = new ShapeByGroup(sample, groups, scored.fit(), errors);
    AftFit shared = own.fit.shared();
    Optional<RoundedAges> rounded =
        RoundedAges.find(sample.lifetimes()).filter(ages -> !ages.fine() && own.sound());
    rounded.ifPresent(
        ages -> {
          GroupShapeFit other =
              GroupShapeFit.scored(ages.intervals(), design, shapes, StandardErrors.MODEL, quiet)
                  .fit();
          ParametricFindings.warnOfRounding(call, ages, estimates(own.fit), estimates(other));
        });
    Optional<Influence> influence =
        FitChecks.search(
                sample,
                design,
                shared.coefficients(),
                (left, rest) ->
                    GroupShapeFit.scored(
                            left,
                            rest.design(),
                            Arrays.stream(rest.rows()).map(i -> shapes[i]).toArray(),
                            errors.select(rest.rows()),
                            quiet)
                        .fit()
                        .shared()
                        .coefficients())
            .byCovariatesAndScores(scored::scores, quiet);
    influence.ifPresentOrElse(
        found -> FitChecks.warnOfInfluence(call, found, sample.rows(), sample.covariates()),
        () ->
            own.warnOfMisfit(call, rounded.map(RoundedAges::intervals).orElse(sample.lifetimes())));
    own.warn(call);
    return own;
  }

  private static List<Coefficient> estimates(GroupShapeFit fit) {
    return Stream.concat(
            fit.shared().coefficients().stream(), fit.groups().stream().map(AftFit::logScale))
        .toList();
  }

  private boolean sound() {
    return fit.groups().stream().allMatch(group -> group.model().sound());
  }

  private AftFit of(int group) {
    return fit.groups().get(groups.shapes()[group]);
  }

  /** Each group is judged by a Weibull regression of its own, and the clearest misfit is named. */
  private void warnOfMisfit(Call call, Lifetimes all) {
    Progress quiet = call.progress().silent();
    record Found(int group, DistributionCheck.Misfit misfit) {}
    List<Found> found = new ArrayList<>();
    for (int g : IntStream.range(0, groups.size()).filter(groups::owns).toArray()) {
      int[] rows = groups.rows(g);
      Lifetimes lifetimes = all.select(rows);
      DesignMatrix design =
          DesignMatrix.of(sample.covariates().select(rows), lifetimes.weight(), quiet);
      AftFit alone = AftEstimator.fit(lifetimes, design, LifeDistribution.WEIBULL, quiet);
      DistributionCheck.of(lifetimes, design, alone.model(), quiet)
          .ifPresent(misfit -> found.add(new Found(g, misfit)));
    }
    found.stream()
        .min(Comparator.comparingDouble(each -> each.misfit.pValue()))
        .ifPresent(
            worst ->
                FitChecks.warnOfMisfit(
                    call,
                    worst.misfit,
                    AftMethod.WEIBULL.label(),
                    "This is for "
                        + Words.quote(groups.name(worst.group))
                        + ". Try Cox Regression with the groups as strata, or for intervals the Farrington Model on each group."));
  }

  private void warn(Call call) {
    CoefficientTable.warn(
        call,
        sample.covariates().coding(),
        fit.shared().coefficients(),
        sample.effective().lifetimes().failures());
    for (int g : IntStream.range(0, groups.size()).filter(groups::owns).toArray()) {
      ParametricFindings.warnOfScale(call, of(g), "the shape of " + Words.quote(groups.name(g)));
    }
    WaldDoubts.warn(call, model());
  }

  /**
   * The fit as the step shows any other: it has no one scale, and its further shapes count in the
   * AIC.
   */
  AftOutcome outcome() {
    AftFit shared = fit.shared();
    AftFit whole =
        new AftFit(
            shared.model(),
            shared.coefficients(),
            Coefficient.without(shared.logScale().term(), Coefficient.Status.NOT_FINITE),
            shared.logLikelihood(),
            shared.nullLogLikelihood(),
            shared.slopes() + fit.groups().size() - 1,
            shared.iterations(),
            shared.converged());
    return new AftOutcome(
        shared.model(),
        Stream.concat(
                shared.coefficients().stream(),
                IntStream.range(0, groups.size()).mapToObj(this::logShape))
            .toList(),
        errors.covariateTest(
            shared.covariateTest(), shared.model().predictor(), shared.coefficients()),
        shared.converged(),
        Optional.of(whole),
        Double.NaN,
        Double.NaN,
        List.of());
  }

  private Coefficient logShape(int group) {
    Coefficient logScale = of(group).logScale();
    return new Coefficient(
        CoefficientTable.LOG_SHAPE + groups.name(group),
        -logScale.estimate(),
        logScale.stdError(),
        logScale.status(),
        0);
  }

  GroupShapeModel model() {
    return new GroupShapeModel(
        groups.column(),
        groups.values(),
        IntStream.range(0, groups.size()).mapToObj(g -> of(g).model()).toList());
  }

  /** A panel for each of the groups with the most failures. */
  Chart chart(Progress progress) {
    List<Chart> panels =
        Arrays.stream(Order.of(Arrays.stream(groups.failures()).map(count -> -count).toArray()))
            .filter(groups::owns)
            .limit(MOST_PANELS)
            .sorted()
            .mapToObj(
                g -> {
                  int[] rows = groups.rows(g);
                  Sample own =
                      new Sample(
                          sample.lifetimes().select(rows),
                          sample.covariates().select(rows),
                          sample.rows());
                  return AftChart.of(own, of(g).model(), groups.name(g) + ": Weibull", progress);
                })
            .toList();
    return new Panels(Math.min(2, panels.size()), panels);
  }

  /** The shapes, and whether they differ. */
  void report(Report report, double level) {
    String column = groups.column().name();
    double p = fit.oneShape().pValue();
    report
        .heading("The Weibull shape by " + column)
        .paragraph(
            Double.isNaN(p)
                ? "These data cannot test whether the shapes differ."
                : (p < SIGNIFICANT ? "The shapes differ (" : "One shape would do about as well (")
                    + (errors.sandwich() ? "Wald" : "likelihood-ratio")
                    + " test, "
                    + Words.pValue(p)
                    + ").")
        .bullets(IntStream.range(0, groups.size()).mapToObj(g -> shape(g, level)).toList())
        .paragraph(
            sample.covariates().coding().names().contains(column)
                ? "Between groups, a time ratio holds only for the characteristic life, by which 63.2% fail. Compare other lives with the Survival Predictor."
                : "As "
                    + column
                    + " is not a covariate, all groups are given the same characteristic life, by which 63.2% fail.");
  }

  private String shape(int group, double level) {
    Coefficient logShape = logShape(group);
    if (!groups.owns(group) || logShape.status() != Coefficient.Status.ESTIMATED) {
      return groups.name(group) + ": the data do not show its shape.";
    }
    Limits limits = logShape.limits(level).map(Math::exp);
    return groups.name(group)
        + ": "
        + Words.number(Math.exp(logShape.estimate()))
        + " "
        + Words.limits(limits, level)
        + "; "
        + Prose.trend(limits)
        + ".";
  }
}
