package org.wearout.steps.aft;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The Stute and Gehan fits that R gave for the published tables. */
public class SemiparametricReferenceTest {
  private record Case(String dataset, String formula, String flags) {
    Outcome fit(String method) {
      return Trial.of("aft-regression", Frames.published(dataset))
          .with("--exit time --event status --covariates " + formula.replace('+', ',') + flags)
          .with("--method", method)
          .run();
    }

    Expected expected(String method) {
      return Expected.of(dataset, method + " ~ " + formula);
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("lung", "age+sex+ph.ecog+wt.loss", " --event-value 2"),
          new Case("veteran", "trt+celltype+karno+age", ""),
          new Case("stanford2", "age+t5", ""));

  private static void assertStute(Expected expected, Outcome fit) {
    expected.check("n", 0, fit.summary("rows"));
    expected.check("weight_sum", 1e-9, fit.summary("weight_sum"));
    expected.check("coef", 1e-9, fit.numbers("coefficients", "estimate"));
  }

  @Test
  public void stute() {
    CASES.forEach(c -> assertStute(c.expected("stute"), c.fit("stute")));
  }

  @Test
  public void stuteWarnsOfASmallWeightSumOnly() {
    CASES.get(1).fit("stute").assertNoWarnings();
    CASES.get(2).fit("stute").assertWarns("weights sum to only 0.841", "log-rank");
  }

  @Test
  public void stuteWithLateEntry() {
    Frame all = Frames.published("channing");
    Outcome fit =
        Trial.of(
                "aft-regression",
                Frames.with(all, "male", i -> all.numbers("gender")[i] == 1 ? 1 : 0))
            .with("--method stute --entry ageentry --exit age --event death --covariates male")
            .run();
    assertStute(Expected.of("channing", "stute_ltrc ~ male"), fit);
    fit.assertWarns("No unit was watched while young");
  }

  @Test
  public void gehanReachesTheMinimumOfTheLinearProgramme() {
    for (Case c : CASES) {
      Outcome fit = c.fit("gehan");
      assertEquals(
          c.dataset(), c.expected("gehan").get("objective"), fit.summary("objective"), 1e-6);
      c.expected("gehan").check("coef", 1e-4, fit.numbers("coefficients", "estimate"));
      assertEquals(1, fit.summary("converged"), 0);
    }
  }
}
