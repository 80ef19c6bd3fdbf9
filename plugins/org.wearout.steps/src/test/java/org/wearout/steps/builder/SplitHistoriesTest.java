package org.wearout.steps.builder;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Histories split at repairs and changes, in days counted by hand from 1 January 2020. */
public class SplitHistoriesTest {
  private static final Frame REGISTER =
      Frames.parse("id,laid,bar\nA,2020-01-01,4\nB,2020-01-01,5\nC,2020-01-21,6\n");
  private static final Frame LOG =
      Frames.parse("id,day\nA,2020-01-26\nA,2020-01-16\nB,2020-01-31\n");
  private static final Frame CHANGES =
      Frames.parse(
          "id,on,lining,bar\nA,2020-01-21,,3.5\nA,2020-01-16,epoxy,\nB,2020-01-05,cement,\nC,2020-01-02,epoxy,\nZ,2020-01-20,epoxy,\n");

  private static Trial build() {
    return Trial.of("ltrc-builder", REGISTER)
        .table("failures", LOG)
        .with(
            "--id id --installed laid --failed day --window-start 2020-01-12 --window-end 2020-01-31 --time-unit days");
  }

  private static Trial changed() {
    return build().table("changes", CHANGES).with("--changed on --change-values lining,bar");
  }

  private static void assertColumn(Outcome built, String name, double... expected) {
    assertArrayEquals(name, expected, built.numbers("lifetimes", name), 1e-9);
  }

  @Test
  public void eachRepairBeginsARow() {
    Outcome built = build().with("--split-at-repairs true --failure-counts true").run();
    assertEquals(List.of("A", "A", "A", "B", "C"), built.texts("lifetimes", "id"));
    assertColumn(built, "entry", 10, 15, 25, 10, 0);
    assertColumn(built, "exit", 15, 25, 30, 30, 10);
    assertColumn(built, "event", 1, 1, 0, 1, 0);
    assertColumn(built, "earlier_failures", 0, 1, 2, 0, 0);
    assertColumn(built, "time_observed", 5, 10, 5, 20, 10);
    assertEquals(3, built.summary("events"), 0);
    assertEquals(0, built.summary("later_failures"), 0);
  }

  @Test
  public void aFailureOnTheDayOfAChangeComesBeforeIt() {
    Outcome built = changed().with("--split-at-repairs true").run();
    assertColumn(built, "entry", 10, 15, 20, 25, 10, 0);
    assertColumn(built, "event", 1, 0, 1, 0, 1, 0);
    assertColumn(built, "changes", 0, 1, 2, 2, 1, 0);
    assertColumn(built, "current_bar", 4, 4, 3.5, 3.5, 5, 6);
    assertEquals(
        List.of("none", "epoxy", "epoxy", "epoxy", "cement", "none"),
        built.texts("lifetimes", "current_lining"));
    assertEquals(
        List.of("before installation", "id not in the register"),
        built.texts("excluded", "reason"));
  }

  @Test
  public void withoutRepairsALifeStillEndsAtItsFirstFailure() {
    Frame early = Frames.parse("id,on\nA,2020-01-13\nA,2020-01-21\nC,2020-01-25\n");
    Outcome built = build().table("changes", early).with("--changed on").run();
    assertColumn(built, "exit", 12, 15, 30, 4, 10);
    assertColumn(built, "event", 0, 1, 1, 0, 0);
    changed().with("--failure-counts true").assertRefused("--split-at-repairs");
  }

  @Test
  public void aUnitRepairedOnTheLastDayIsStillPredicted() {
    Frame rows = build().with("--split-at-repairs true").run().table("lifetimes");
    SurvivalModel model =
        Trial.of("aft-regression", rows).with("--method exponential --id id").run().model();
    Outcome predicted =
        Trial.of("survival-predictor", rows).model(model).with("--id id --horizon 10").run();
    assertEquals(-3 * Math.expm1(-10 * 3 / 50.0), predicted.summary("expected_failures"), 1e-7);
  }

  @Test
  public void splittingKeepsEveryDayAndEveryFailureOfTheExample() {
    Trial example = Examples.trial("ltrc-builder");
    Outcome whole = example.run();
    Outcome split = example.with("--split-at-repairs true").run();
    for (String column : List.of("failures", "time_observed")) {
      assertEquals(
          Arrays.stream(whole.numbers("lifetimes", column)).sum(),
          Arrays.stream(split.numbers("lifetimes", column)).sum(),
          1e-6);
    }
    assertTrue(
        Arrays.stream(split.numbers("lifetimes", "time_observed")).allMatch(span -> span > 0));
    assertFalse(
        Trial.of("survival-curve", whole.table("lifetimes"))
            .run()
            .warns(WarningCode.REPEATED_UNITS));
    Trial.of("survival-curve", split.table("lifetimes"))
        .run()
        .assertWarns(WarningCode.REPEATED_UNITS);
  }
}
