package org.wearout.steps.concordance;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The step against R's concordance, and on what users bring. */
public class CIndexTest {
  private static final Trial VETERAN =
      Trial.of("c-index", Frames.published("veteran"))
          .with("--exit time --event status --score karno --higher-score-means life");

  private static Trial of(String csv) {
    return Trial.of("c-index", Frames.parse(csv));
  }

  private static void check(String dataset, String model, Trial trial) {
    Expected expected = Expected.of(dataset, model);
    Outcome outcome = trial.run();
    expected.check(
        "count",
        0,
        Stream.of("concordant", "discordant", "tied_score", "tied_time", "tied_both")
            .mapToDouble(outcome::summary)
            .toArray());
    expected.check("C", 1e-10, outcome.summary("c_index"));
    expected.check("C_se", 1e-10, outcome.summary("std_error"));
  }

  @Test
  public void matchesR() {
    check("veteran", "concordance time=karno", VETERAN);
    check(
        "lung",
        "concordance risk=age",
        Trial.of("c-index", Frames.published("lung"))
            .with("--exit time --event status --event-value 2 --score age"));
    check(
        "channing",
        "concordance_ltrc risk=male",
        Trial.of("c-index", Frames.published("channing"))
            .with(
                "--entry ageentry --exit age --event death --score gender --higher-score-means life"));
  }

  /**
   * survival 3.5-3: concordance(Surv(time, status) ~ karno, veteran, timewt = "n/G2", ymax = NULL
   * or 200).
   */
  @Test
  public void unoMatchesR() {
    Outcome all = VETERAN.with("--weighting uno").run().assertNoWarnings();
    assertEquals(0.6993361393785, all.summary("c_index"), 1e-11);
    assertEquals(0.02289471930007, all.summary("std_error"), 1e-11);
    assertEquals(5872.030241311, all.summary("concordant"), 1e-7);
    Outcome early = VETERAN.with("--weighting uno --to-age 200").run();
    assertEquals(0.7046742617860, early.summary("c_index"), 1e-11);
    assertEquals(0.02320493525711, early.summary("std_error"), 1e-11);
  }

  /** The contrast of concordance(coxph(. ~ karno), coxph(. ~ age)) in survival 3.5-3. */
  @Test
  public void thePairedDifferenceMatchesR() {
    Outcome outcome = VETERAN.with("--second-score age").run();
    assertEquals(0.19417310313494, outcome.summary("difference"), 1e-11);
    assertEquals(0.03753914841568, outcome.summary("difference_std_error"), 1e-11);
    assertTrue(outcome.html().contains("unlikely to be chance"));
    assertEquals(128, Arrays.stream(outcome.numbers("ages", "events")).sum(), 0);
  }

  @Test
  public void leavingTiesOutWarns() {
    Outcome outcome = VETERAN.with("--tied-scores exclude").run().assertWarns("left out", "0.709");
    assertEquals(5674.0 / (5674 + 1989), outcome.summary("c_index"), 1e-15);
  }

  @Test
  public void theWrongDirectionWarns() {
    VETERAN
        .with("--higher-score-means risk")
        .run()
        .assertWarns("worse than chance", "--higher-score-means");
  }

  @Test
  public void intervalsPairOnlyWhereTheOrderIsCertain() {
    Trial trial = of("lower,upper,risk_score\n0,2,5\n2,4,1\n3,5,2\n4,,Inf\n1,,0\n7,,\n");
    Outcome outcome =
        trial.run().assertWarns("1 row left out", "risk_score").assertWarns("only 2 failures");
    assertEquals(2, outcome.summary("concordant"), 0);
    assertEquals(2, outcome.summary("discordant"), 0);
    trial.with("--weighting uno").assertRefused("exact failure ages", "--weighting");
    of("entry,lower,upper,risk_score\n0,1,3,2\n2,5,,1\n")
        .run()
        .assertWarns("inside another unit's failure interval");
  }

  @Test
  public void unoWarnsWhenARiskSetDiesOut() {
    Trial trial =
        of("entry,exit,event,risk_score\n0,1,1,3\n0,2,1,2\n3,5,1,1\n3,6,0,2\n")
            .with("--weighting uno");
    trial.run().assertWarns("at age 2 failed", "--from-age");
    assertEquals(0, trial.with("--from-age 2").run().summary("c_index"), 0);
  }

  @Test
  public void refusesWhatCannotBeJudged() {
    of("exit,event,risk_score\n").assertRefused("no rows");
    of("exit,event,risk_score\n1,0,1\n2,0,2\n").assertRefused("No unit failed");
    of("exit,event,risk_score\n1,0,1\n2,1,2\n").assertRefused("No pair");
    of("exit,event,x\n1,1,1\n2,1,2\n").assertRefused("--score");
    of("exit,event,risk_score,risk_score (#1)\n1,1,1,1\n2,1,2,2\n").assertRefused("more than one");
    Trial constant = of("exit,event,risk_score\n1,1,1\n2,1,1\n");
    assertTrue(constant.run().assertWarns("ranks nothing").html().contains("0.500"));
    constant.with("--tied-scores exclude").assertRefused("leaves none");
    constant.with("--from-age 3 --to-age 2").assertRefused("--to-age");
  }
}
