package org.wearout.steps.curve;

import java.util.List;
import org.wearout.steps.Ports;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.table.ColumnType;

/** The options of the Survival Curve. */
public final class CurveOptions {
  private static final String SECTION = "Curve";

  public static final Option<Double> START = SurvivalTable.START;

  static final Option<CurveMethod> METHOD =
      Options.choice("method", "Method", "How the curve is estimated.", CurveMethod.AUTO)
          .in(SECTION);

  static final Option<String> GROUP =
      Options.column(
              "group",
              "Group by",
              "Gives a curve for each value of this column, such as the material, and tests whether they differ. At most "
                  + Levels.MAX
                  + " groups.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in(SECTION)
          .asExplanatory();

  static final Option<Boolean> LOG_EXIT =
      Options.toggle(
              "logExit",
              "Logarithm of the exit age",
              "Puts the logarithm of the exit age in the logistic model, not the age itself. Try it if the curve parts from the product-limit curve.",
              false)
          .in("Covariates")
          .when(METHOD, CurveMethod.DIKTA);

  static final List<Option<?>> ALL =
      Options.join(
          List.of(
              List.of(METHOD, GROUP, START),
              LifetimeOptions.ANY,
              List.of(
                  CovariateOptions.COVARIATES
                      .described(
                          "Covariates",
                          "Columns that help to tell failures from survivors, beside the exit age. They sharpen the one curve; for separate curves, group by a column.")
                      .when(METHOD, CurveMethod.DIKTA),
                  CovariateOptions.CATEGORICAL.when(METHOD, CurveMethod.DIKTA),
                  CovariateOptions.LOG.when(METHOD, CurveMethod.DIKTA),
                  CovariateOptions.REFERENCE.when(METHOD, CurveMethod.DIKTA),
                  LOG_EXIT,
                  SurvivalTable.TIMES,
                  Inference.LEVEL)));

  private CurveOptions() {}
}
