package org.wearout.steps.acceleration;

import java.util.List;
import java.util.Locale;
import org.wearout.core.acceleration.LawTest;
import org.wearout.steps.Port;
import org.wearout.steps.input.Sample;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/** The tables of the Acceleration Test. */
final class LawTables {
  static final Port TESTS =
      Port.table(
          "tests",
          "Tests",
          "One row per test that applies, with a plain verdict. The tests of lack of fit ask whether the law has the right shape; those of the slope give its limits and try the slope to test. With covariates, those of all slopes try that slope and no effect of any covariate at once. The column main marks the one to rely on for each question.");
  static final Port FACTORS =
      Port.table(
          "factors",
          "Acceleration factors",
          "How many times longer a unit lives at the use stress than at each tested stress, with limits. They hold only if the law does.");

  static final Layout<LawRun.Factor> FACTOR_COLUMNS =
      Layout.<LawRun.Factor>of()
          .number("stress", LawRun.Factor::stress)
          .whole("units", LawRun.Factor::units)
          .whole("failures", LawRun.Factor::failures)
          .number("use_stress", LawRun.Factor::use)
          .number("acceleration_factor", LawRun.Factor::factor)
          .number("lower", row -> row.limits().lower())
          .number("upper", row -> row.limits().upper());

  static final Layout<LawRun> SUMMARY =
      Layout.<LawRun>of()
          .and(Sample.COUNTS, LawRun::sample)
          .text("function", run -> run.settings().get(LawOptions.FUNCTION).id())
          .text(
              "temperature_unit",
              run ->
                  run.units().law().form().thermal()
                      ? run.settings().get(LawOptions.UNIT).id()
                      : "")
          .text("method", run -> run.settings().get(LawOptions.METHOD).id())
          .whole("stress_levels", run -> run.units().levels().count())
          .number("slope", LawRun::slope)
          .number("slope_lower", run -> run.slopeLimits().lower())
          .number("slope_upper", run -> run.slopeLimits().upper())
          .number("scale", run -> run.result().fit().scale())
          .number("log_likelihood", run -> run.result().fit().logLikelihood())
          .number("bandwidth", run -> run.result().bandwidth())
          .text(
              "test",
              run -> run.result().misfit().map(evidence -> id(evidence.test().kind())).orElse(""))
          .number("statistic", run -> run.misfit(LawTest::statistic))
          .number("p_value", run -> run.misfit(LawTest::pValue))
          .text(
              "verdict",
              run ->
                  run.result().misfit().isEmpty()
                      ? "not testable"
                      : run.rejected() ? "rejected" : "not rejected");

  static final Layout<Row> TEST_COLUMNS =
      Layout.<Row>of()
          .text(
              "question",
              row ->
                  row.test().kind().ofFit()
                      ? "lack of fit"
                      : row.test().kind().joint() ? "all slopes" : "slope")
          .text("test", row -> id(row.test().kind()))
          .flag("main", Row::main)
          .and(
              Layout.<LawTest>of()
                  .number("estimate", LawTest::estimate)
                  .number("lower", test -> test.limits().lower())
                  .number("upper", test -> test.limits().upper())
                  .number("statistic", LawTest::statistic)
                  .whole("degrees_of_freedom", LawTest::degrees)
                  .whole("replicates", LawTest::replicates)
                  .number("p_value", LawTest::pValue),
              Row::test)
          .text("verdict", LawTables::verdict)
          .text("description", row -> description(row.test().kind()));

  /** The tests as the report shows them. */
  static final Layout<Row> FIT_VIEW =
      named().number("statistic", row -> row.test().statistic()).and(judged(), row -> row);

  static final Layout<Row> SLOPE_VIEW =
      named()
          .number("estimate", row -> row.test().estimate())
          .number("lower", row -> row.test().limits().lower())
          .number("upper", row -> row.test().limits().upper())
          .and(judged(), row -> row);

  record Row(LawRun run, LawTest test) {
    boolean main() {
      return test.kind().joint()
          ? run.result().tests().stream()
              .noneMatch(other -> other.kind().joint() && other.kind().compareTo(test.kind()) < 0)
          : run.main(test);
    }
  }

  private LawTables() {}

  private static Layout<Row> named() {
    return Layout.<Row>of()
        .text("test", row -> description(row.test().kind()) + (row.main() ? " (main)" : ""));
  }

  private static Layout<Row> judged() {
    return Layout.<Row>of()
        .number("p-value", row -> row.test().pValue())
        .text("verdict", LawTables::verdict);
  }

  static List<Row> rows(LawRun run, boolean ofFit) {
    return run.result().tests().stream()
        .filter(test -> test.kind().ofFit() == ofFit)
        .map(test -> new Row(run, test))
        .toList();
  }

  static String id(LawTest.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String verdict(Row row) {
    LawTest test = row.test();
    if (test.kind().ofFit() && test.kind().resamplesCases()) {
      return "none: this test cannot detect a wrong law";
    }
    if (Double.isNaN(test.pValue())) {
      return "none: too few resamples could be fitted";
    }
    boolean rejects = test.rejects(row.run().level());
    if (test.kind().ofFit()) {
      return rejects ? "the law does not fit" : "no clear evidence against the law";
    }
    String slope =
        (rejects ? "the slope is not " : "the slope could be ")
            + Words.number(row.run().settings().get(LawOptions.NULL_SLOPE), 6);
    return !test.kind().joint()
        ? slope
        : slope + (rejects ? ", or a covariate matters" : ", with no covariate mattering");
  }

  static String description(LawTest.Kind kind) {
    return switch (kind) {
      case WALD -> "Wald";
      case LIKELIHOOD_RATIO -> "Likelihood ratio";
      case EXACT_F -> "Exact F";
      case BOOTSTRAP_NAIVE -> "Parametric bootstrap, naive";
      case BOOTSTRAP_NORMAL -> "Parametric bootstrap, corrected normal";
      case BOOTSTRAP_BASIC -> "Parametric bootstrap, basic";
      case LEAST_SQUARES -> "Least squares, normal limit";
      case STUDENTISED_MODEL_BASED -> "Least squares, studentised, resampled residuals";
      case STUDENTISED_CASES -> "Least squares, studentised, resampled cases";
      case JOINT_F -> "All slopes together, likelihood ratio corrected as an F test";
      case JOINT_LIKELIHOOD_RATIO -> "All slopes together, likelihood ratio, chi-square limit";
      case JOINT_MODEL_BASED -> "All slopes together, least squares, resampled residuals";
      case LEVELS_LIKELIHOOD_RATIO ->
          "Likelihood ratio against a life per level, chi-square limit (rejects too often with few failures)";
      case LEVELS_F -> "Likelihood ratio against a life per level, corrected as an F test";
      case LEVELS_PARAMETRIC -> "Likelihood ratio against a life per level, parametric bootstrap";
      case LEVELS_MODEL_BASED -> "Spread between levels, resampled residuals";
      case L2_NORMAL_PARAMETRIC -> "L2 distance from the likelihood fit, normal limit";
      case L2_Q_PARAMETRIC -> "L2 distance Q, parametric bootstrap";
      case L2_T_PARAMETRIC -> "Standardised L2 distance T, parametric bootstrap";
      case L2_NORMAL_LEAST_SQUARES -> "L2 distance from the least-squares fit, normal limit";
      case L2_Q_MODEL_BASED -> "L2 distance Q, resampled residuals";
      case L2_T_MODEL_BASED -> "Standardised L2 distance T, resampled residuals";
      case L2_Q_CASES -> "L2 distance Q, resampled cases";
      case L2_T_CASES -> "Standardised L2 distance T, resampled cases";
    };
  }
}
