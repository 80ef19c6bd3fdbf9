package org.wearout.steps.cox;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Kitchener;
import org.wearout.steps.testing.Madison;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Every value that R's coxph, cox.zph and concordance gave for the reference data. */
public class CoxReferenceTest {
  private static final double TOLERANCE = 1e-6;

  private static void check(Function<String, Expected> byTies, Frame table, String flags) {
    for (String ties : List.of("efron", "breslow")) {
      Expected expected = byTies.apply(ties);
      Trial trial = Trial.of("cox-regression", table).with(flags).with("--ties", ties);
      Outcome outcome = trial.run();
      expected.check("n", 0, outcome.summary("rows"));
      expected.check("events", 0, outcome.summary("events"));
      expected.check("coef", TOLERANCE, outcome.numbers("coefficients", "estimate"));
      expected.check("se", TOLERANCE, outcome.numbers("coefficients", "std_error"));
      expected.check(
          "loglik",
          TOLERANCE,
          outcome.summary("null_log_likelihood"),
          outcome.summary("log_likelihood"));
      for (String transform : List.of("km", "identity", "log", "rank")) {
        Trial along = trial.with("--time-transform", transform);
        Outcome score = along.run();
        expected.check(
            "zph_chisq_" + transform, TOLERANCE, score.numbers("assumptions", "chi_square"));
        expected.check("zph_p_" + transform, TOLERANCE, score.numbers("assumptions", "p_value"));
        if (!transform.equals("rank")) {
          expected.check(
              "gt1994_chisq_" + transform,
              TOLERANCE,
              along
                  .with("--assumption-test grambsch-therneau")
                  .run()
                  .numbers("assumptions", "chi_square"));
        }
      }
      if (ties.equals("efron")) {
        expected.check("C", TOLERANCE, outcome.summary("c_index"));
        expected.check("C_se", TOLERANCE, outcome.summary("c_index_std_error"));
        Frame used = outcome.table("residuals");
        Outcome scored =
            Trial.of(
                    "c-index",
                    Trial.of("survival-predictor", used)
                        .model(outcome.model())
                        .run()
                        .table("predictions"))
                .with(flags.substring(0, flags.indexOf("--covariates")))
                .run();
        expected.check(
            "count",
            0,
            Stream.of("concordant", "discordant", "tied_score", "tied_time", "tied_both")
                .mapToDouble(scored::summary)
                .toArray());
      }
    }
  }

  @Test
  public void channing() {
    check(
        ties -> Expected.of("channing", "cox_ltrc_" + ties + " ~ male"),
        Frames.published("channing"),
        "--entry ageentry --exit age --event death --covariates gender --categorical gender --reference gender=2");
  }

  @Test
  public void lung() {
    check(
        ties -> Expected.of("lung", "cox_" + ties + " ~ age+sex+ph.ecog+wt.loss"),
        Frames.published("lung"),
        "--exit time --event status --event-value 2 --covariates age,sex,ph.ecog,wt.loss");
  }

  @Test
  public void veteran() {
    check(
        ties -> Expected.of("veteran", "cox_" + ties + " ~ trt+celltype+karno+age"),
        Frames.published("veteran"),
        "--exit time --event status --covariates trt,celltype,karno,age");
  }

  @Test
  public void stanford() {
    check(
        ties -> Expected.of("stanford2", "cox_" + ties + " ~ age+t5"),
        Frames.published("stanford2"),
        "--exit time --event status --covariates age,t5");
  }

  @Test
  public void kitchener() {
    check(
        ties ->
            Expected.ofField("kitchener", "cox_ltrc_" + ties + " ~ material+log(size)+log(length)"),
        Kitchener.regression(),
        Kitchener.COVARIATES);
  }

  @Test
  public void madison() {
    check(
        ties -> Expected.ofField("madison", "cox_" + ties + " ~ log(rate)"),
        Madison.buses(),
        "--exit months --covariates rate --log rate");
  }
}
