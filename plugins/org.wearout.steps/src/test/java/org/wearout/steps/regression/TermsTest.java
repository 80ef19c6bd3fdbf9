package org.wearout.steps.regression;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.cox.CoxModel;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Interactions and splines against R, and what their users are told. */
public class TermsTest {
  private static final Frame ROSSI = Frames.published("life/rossi");
  private static final Frame GBSG = Frames.published("life/gbsg");
  private static final double[] AGES = {50, 22, 35, 45, 60, 75, 85};

  private static Trial rossi(String step, Frame table) {
    return Trial.of(step, table).with("--exit week --event arrest --covariates fin,wexp,age,prio");
  }

  private static Trial gbsg(String step, Frame table) {
    return Trial.of(step, table)
        .with("--exit time --event status --covariates age,hormon,nodes --smooth age");
  }

  private static Contrasts contrasts(Outcome cox) {
    List<Coefficient> table =
        cox.texts("coefficients", "term").stream()
            .map(
                term ->
                    Coefficient.of(
                        term,
                        cox.coefficient(term, "estimate"),
                        cox.coefficient(term, "std_error")))
            .toList();
    return new Contrasts(((CoxModel) cox.model()).predictor(), table);
  }

  @Test
  public void anInteractionMatchesR() {
    for (String ties : List.of("efron", "breslow")) {
      Outcome out =
          rossi("cox-regression", ROSSI).with("--interactions age:prio --ties " + ties).run();
      Expected r = Expected.ofTerms("rossi", "cox_" + ties + " ~ fin+wexp+age*prio");
      assertEquals(List.copyOf(r.terms("coef").keySet()), out.texts("coefficients", "term"));
      r.check("coef", 1e-6, out.numbers("coefficients", "estimate"));
      r.check("se", 1e-5, out.numbers("coefficients", "std_error"));
      r.check("loglik", 1e-9, out.summary("null_log_likelihood"), out.summary("log_likelihood"));
    }
    for (String method : List.of("weibull", "lognormal")) {
      Outcome out =
          rossi("aft-regression", ROSSI).with("--interactions age:prio --method " + method).run();
      Expected r = Expected.ofTerms("rossi", "survreg_" + method + " ~ fin+wexp+age*prio");
      r.check("coef", 1e-6, out.numbers("coefficients", "estimate"));
      r.check(
          "se",
          1e-5,
          DoubleStream.concat(
                  Arrays.stream(out.numbers("coefficients", "std_error")),
                  DoubleStream.of(out.summary("log_scale_std_error")))
              .toArray());
    }
  }

  @Test
  public void aSplineInCoxsModelMatchesRInsideAndBeyondTheData() {
    Outcome out = gbsg("cox-regression", GBSG).with("--ties breslow").run();
    Expected r = Expected.ofTerms("gbsg", "cox_breslow ~ spline(age)+hormon+nodes");
    r.check("loglik", 1e-9, out.summary("null_log_likelihood"), out.summary("log_likelihood"));
    Contrasts contrasts = contrasts(out);
    List<Coefficient> ratios =
        Arrays.stream(AGES)
            .skip(1)
            .mapToObj(
                age ->
                    contrasts
                        .between(new double[] {50, 0, 3}, new double[] {age, 0, 3})
                        .orElseThrow())
            .toList();
    r.check("log_hazard_ratio", 1e-6, ratios.stream().mapToDouble(Coefficient::estimate).toArray());
    r.check(
        "log_hazard_ratio_se", 1e-5, ratios.stream().mapToDouble(Coefficient::stdError).toArray());
    r.check(
        "surv",
        1e-6,
        Arrays.stream(AGES)
            .map(age -> out.model().curve(new double[] {age, 0, 3}).survival(1825))
            .toArray());
    assertEquals("smooth(age) 21 vs 53", out.texts("coefficients", "term").get(0));
    assertTrue(out.html().contains("It bends (Wald test, p &lt; 0.001)"));
  }

  @Test
  public void aSplineInAnAftModelMatchesR() {
    for (String method : List.of("weibull", "lognormal")) {
      Outcome out = gbsg("aft-regression", GBSG).with("--method " + method).run();
      Expected r = Expected.ofTerms("gbsg", "survreg_" + method + " ~ spline(age)+hormon+nodes");
      r.check("loglik", 1e-9, out.summary("log_likelihood"));
      double[] lives = new double[2 * AGES.length];
      double[] errors = new double[lives.length];
      for (int k = 0; k < lives.length; k++) {
        LifeCurve curve = out.model().curve(new double[] {AGES[k % AGES.length], 0, 3});
        double share = k < AGES.length ? 0.1 : 0.5;
        Limits limits = curve.quantileLimits(share, 0.95);
        lives[k] = curve.quantile(share);
        errors[k] = lives[k] * Math.log(limits.upper() / lives[k]) / Normal.critical(0.95);
      }
      r.check("quantile", 1e-6, lives);
      r.check("quantile_se", 1e-5, errors);
    }
  }

  @Test
  public void theEffectWithinALevelIsTheSlopeWithThatLevelAsTheReference() {
    Trial trial = rossi("cox-regression", ROSSI).with("--categorical wexp --interactions wexp:age");
    Coefficient found =
        contrasts(trial.run())
            .between(new double[] {0, 1, 20, 0}, new double[] {0, 1, 21, 0})
            .orElseThrow();
    Outcome other = trial.with("--reference wexp=1").run();
    assertEquals(other.coefficient("age", "estimate"), found.estimate(), 1e-9);
    assertEquals(other.coefficient("age", "std_error"), found.stdError(), 1e-9);
  }

  @Test
  public void wholeWeightsPlaceTheKnotsAsRepeatedRowsDo() {
    double[] age = GBSG.numbers("age");
    int[] rows =
        IntStream.range(0, age.length)
            .flatMap(i -> IntStream.range(0, age[i] > 55 ? 3 : 1).map(copy -> i))
            .toArray();
    Outcome repeated = gbsg("aft-regression", GBSG.select(rows)).run();
    Outcome weighted =
        gbsg("aft-regression", Frames.with(GBSG, "n", i -> age[i] > 55 ? 3 : 1))
            .with("--weight n")
            .run();
    assertEquals(repeated.texts("coefficients", "term"), weighted.texts("coefficients", "term"));
    assertArrayEquals(
        repeated.numbers("coefficients", "estimate"),
        weighted.numbers("coefficients", "estimate"),
        1e-7);
  }

  /** A quarter have one node. The quartiles of those between 1 and 51 are 3, 5 and 8 in R. */
  @Test
  public void tiedQuartilesGiveKnotsWhereTheOtherUnitsAre() {
    Outcome out = gbsg("cox-regression", GBSG).with("--smooth nodes").run();
    assertArrayEquals(
        new double[] {1, 3, 5, 8, 51},
        out.model().coding().covariates().get(2).spline().orElseThrow().knots(),
        0);
  }

  @Test
  public void localLinearSurvivalKeepsTheMissingLevelOfItsModel() {
    Frame table = Frames.with(GBSG, "meno", i -> i % 5 == 0 ? Double.NaN : i % 2);
    Outcome fit =
        gbsg("aft-regression", table)
            .with(
                "--covariates age,meno --categorical meno --missing-levels keep --interactions age:meno")
            .run();
    Outcome smooth =
        Trial.of("local-linear-survival", table)
            .model(fit.model())
            .with("--exit time --event status")
            .run();
    assertEquals(GBSG.rows(), smooth.summary("rows"), 0);
    assertEquals(fit.model().coding(), smooth.model().coding());
  }

  @Test
  public void anUnseenCombinationIsNotToldAndItsPredictionIsAnExtrapolation() {
    double[] fin = ROSSI.numbers("fin");
    double[] wexp = ROSSI.numbers("wexp");
    Outcome out =
        rossi("cox-regression", Frames.where(ROSSI, i -> fin[i] == 1 || wexp[i] == 0))
            .with("--categorical fin,wexp --interactions fin:wexp")
            .run()
            .assertWarns(WarningCode.TERM_LEFT_OUT, "fin=1:wexp=1");
    assertTrue(out.html().contains("Where fin is 1, having wexp 1 rather than 0"));
    assertFalse(out.html().contains("Where fin is 0"));
    Outcome predicted =
        Trial.of("survival-predictor", Frames.parse("fin,wexp,age,prio\n0,1,25,2\n1,1,25,2\n"))
            .model(out.model())
            .with("--times 20 --life-percentiles 5")
            .run()
            .assertWarns(WarningCode.EXTRAPOLATION, "1 row", "combination of fin and wexp");
    assertArrayEquals(new double[] {1, 0}, predicted.numbers("predictions", "extrapolated"), 0);
  }

  @Test
  public void impossibleTermsAreRefusedByName() {
    Trial trial = rossi("cox-regression", ROSSI);
    trial.with("--interactions age").assertRefused("--interactions", "column:column");
    trial.with("--interactions age:mar").assertRefused("\"mar\"", "--covariates");
    trial.with("--interactions age:age").assertRefused("itself", "--smooth");
    trial.with("--interactions age:prio:fin").assertRefused("two at a time");
    trial.with("--smooth mar").assertRefused("\"mar\"", "--covariates");
    trial.with("--smooth prio --categorical prio").assertRefused("\"prio\" is a category");
    trial
        .with("--smooth fin")
        .run()
        .assertWarns(WarningCode.TERM_LEFT_OUT, "\"fin\"", "cannot bend");
  }
}
