package org.wearout.steps.life;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.modes.CompetingModes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Estimates;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Failure Modes against R's survival, etm and cmprsk, and on tables as labs keep them. */
public class FailureModesTest {
  private static Trial modes(Frame table) {
    return Trial.of("failure-modes", table).with("--exit time --mode mode --limit-method wald");
  }

  private static Trial published(String name, String times) {
    return modes(Frames.published("life/" + name)).with("--distribution weibull --times " + times);
  }

  private static double at(Outcome out, String group, String term, String column) {
    String[] parts = term.split(";t=", -1);
    Frame rows =
        new Estimates(out.table("incidence"))
            .where("group", group)
            .where("mode", parts[0])
            .where("time", parts[1])
            .table();
    assertEquals(term, 1, rows.rows());
    return rows.numbers(column)[0];
  }

  private static void checkIncidence(Outcome out, String group, Expected r) {
    for (String term : r.terms("cif").keySet()) {
      assertEquals(term, r.get("cif", term), at(out, group, term, "incidence"), 1e-12);
      assertEquals(term, r.get("se_greenwood", term), at(out, group, term, "std_error"), 1e-12);
    }
  }

  @Test
  public void modesAndSystemMatch() {
    Map.of("shock", "10000,20000,25000", "voltage", "100,300,400", "deviceg", "50,200,290")
        .forEach(
            (name, times) -> {
              Outcome out = published(name, times).run();
              Expected r = Expected.ofLifeTest(name, "modes_weibull");
              for (String mode : r.terms("beta").keySet()) {
                Estimates.of(out)
                    .where("mode", mode)
                    .check("beta", "estimate", r.get("beta", mode), 1e-6)
                    .check("eta", "estimate", r.get("eta", mode), 1e-6);
              }
              Estimates system =
                  Estimates.of(out)
                      .where("mode", "system")
                      .check("b10_life", "estimate", r.get("system_B10"), 1e-6)
                      .check("mean_life", "estimate", r.get("system_MTTF"), 1e-6);
              r.terms("system_R")
                  .forEach(
                      (t, value) ->
                          system.check("survival_at_" + t.substring(2), "estimate", value, 1e-6));
              r.terms("cif")
                  .forEach(
                      (term, value) ->
                          assertEquals(
                              term, value, at(out, "", term, "fitted_incidence"), 1e-6 * value));
              r.check("system_loglik", 1e-9, out.summary("log_likelihood"));
              checkIncidence(out, "", Expected.ofLifeTest(name, "aalen_johansen"));
              assertEquals(
                  r.get("system_B10"),
                  out.model().curve(new double[0]).quantile(0.1),
                  1e-6 * r.get("system_B10"));
            });
  }

  @Test
  public void graysTestAndLateEntryMatch() {
    Outcome marrow = published("bmt", "365,730").with("--group group").run();
    Expected gray = Expected.ofLifeTest("bmt", "gray ~ group");
    gray.check("chisq", 1e-9, marrow.numbers("tests", "chi_square"));
    gray.check("p", 1e-8, marrow.numbers("tests", "p_value"));
    checkIncidence(marrow, "2", Expected.ofLifeTest("bmt", "aalen_johansen group=2"));
    Outcome late = published("pregnancy", "10,20,38").with("--group group").run();
    checkIncidence(late, "0", Expected.ofLifeTest("pregnancy", "aalen_johansen group=0"));
    checkIncidence(late, "1", Expected.ofLifeTest("pregnancy", "aalen_johansen group=1"));
  }

  /** No published test allows late entry, so its size is the check. One group enters later. */
  @Test
  public void graysTestKeepsItsSizeWithLateEntry() {
    int n = 240;
    long rejected =
        Resampler.run(
                1,
                1000,
                Progress.NONE,
                random -> {
                  double[] entry = new double[n];
                  double[] exit = new double[n];
                  boolean[] failed = new boolean[n];
                  for (int i = 0; i < n; i++) {
                    entry[i] = random.nextInt(3) == 0 ? 0 : random.nextDouble(i % 2 == 0 ? 0.3 : 1);
                    double life = -Math.log(random.nextDouble());
                    failed[i] = life < 1;
                    exit[i] = entry[i] + Math.min(1, life);
                  }
                  return new CompetingModes(
                          Lifetimes.ofExits(entry, exit, failed), random.ints(n, 0, 2).toArray())
                      .gray(0, IntStream.range(0, n).map(i -> i % 2).toArray(), 2, Progress.NONE)
                      .pValue();
                })
            .stream()
            .filter(p -> !(p >= 0.05))
            .count();
    assertEquals(0.05, rejected / 1000.0, 0.02);
  }

  @Test
  public void removingOneOfTwoModesLeavesTheOther() {
    Estimates all = Estimates.of(published("shock", "10000").run());
    all.where("mode", "system without mode_1")
        .check("b10_life", "lower", all.where("mode", "mode_2").get("b10_life", "lower"), 0);
  }

  /** Two exponential modes make an exponential system, whose profile is that of all 7 failures. */
  @Test
  public void theSystemsLimitsAreThoseOfTheJointLikelihood() {
    Frame table = Frames.parse("time,mode\n3,a\n5,b\n8,a\n9,\n12,a\n15,b\n20,a\n21,b\n30,\n");
    String flags = "--distribution exponential --limit-method likelihood-ratio";
    Estimates system = Estimates.of(modes(table).with(flags).run()).where("mode", "system");
    for (String side : List.of("lower", "upper")) {
      double expected = 123 / system.get("mean_life", side);
      assertEquals(3.841458820694, 2 * (expected - 7 - 7 * Math.log(expected / 7)), 1e-5);
    }
  }

  @Test
  public void wordsForSurvivorsAreNoModes() {
    String rows = "time,mode\n3,A\n5,C\n8,A\n9,%s\n12,A\n15,C\n20,A\n21,C\n30,%s\n";
    Outcome blank = modes(Frames.parse(rows.replace("%s", ""))).run();
    Outcome words = modes(Frames.parse(rows.replace("%s", "Suspended"))).run();
    assertEquals(2, words.assertWarns(WarningCode.VALUES_ASSUMED, "Suspended").summary("modes"), 0);
    assertEquals(Frames.text(blank.table("estimates")), Frames.text(words.table("estimates")));
    modes(Frames.parse(rows.replace("%s", "S")))
        .run()
        .assertWarns(WarningCode.EVENT_CODING, "\"S\"");
    modes(Frames.parse("time,mode\n3,none\n4,\n")).assertRefused("No unit failed");
  }

  @Test
  public void aModeOfOneFailureHasAConstantRate() {
    Outcome out = modes(Frames.parse("time,mode\n3,a\n5,b\n8,a\n9,\n12,a\n")).run();
    out.assertWarns(WarningCode.ASSUMPTION_UNCHECKED, "\"b\"", "one failure");
    Estimates.of(out).where("mode", "b").check("mean_life", "estimate", 37, 1e-9);
  }
}
