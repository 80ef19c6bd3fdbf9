package org.wearout.steps.input;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Trial;

/**
 * How covariates and events are read, seen through an exponential fit, whose estimates are log mean
 * lives.
 */
public class SampleTest {
  private static Trial fit(String... values) {
    Frame table = Frames.parse("exit,event\n1,1\n3,1\n4,1\n8,1\n");
    return Trial.of("aft-regression", Frames.with(table, TextColumn.of("x", List.of(values))))
        .with("--method exponential --covariates x");
  }

  @Test
  public void theReferenceIsTheFirstInSortedOrderUnlessChosen() {
    assertEquals(
        Math.log(2.0 / 6), fit("b", "b", "a", "a").run().coefficient("x=b", "estimate"), 1e-9);
    assertEquals(
        Math.log(6.0 / 2),
        fit("b, c", "b, c", "a", "a")
            .with("--reference x=b, c")
            .run()
            .coefficient("x=a", "estimate"),
        1e-9);
    fit("b", "b", "a", "a").with("--reference x=c").assertRefused("\"a\", \"b\"");
  }

  @Test
  public void digitsHeldAsTextAreCodesInNumericOrder() {
    assertEquals(
        Math.log(2.0 / 6), fit("10", "10", "9", "9").run().coefficient("x=10", "estimate"), 1e-9);
  }

  @Test
  public void amountsWithAPlaceholderStayAmounts() {
    assertEquals(
        Math.log(8.0 / 2) / 2,
        fit("1", "1", "n/a", "3").run().assertWarns("1 row left out").coefficient("x", "estimate"),
        1e-9);
    fit("1", "2", "about 3", "4").assertRefused("row 3", "about 3");
  }

  @Test
  public void likelySlipsInLevelsAreNamed() {
    fit("PVC", "PVC", "pvc.", "pvc.").run().assertWarns("\"PVC\", \"pvc.\"", "different levels");
    fit("PVC", "PVC", "NA", "NA").run().assertWarns("\"NA\" counts as a level");
  }

  @Test
  public void anEventValueThatNeverOccursIsRefused() {
    Trial trial =
        Trial.of("aft-regression", Frames.parse("t,s\n1,Failed\n2,Sold\n3,In use\n"))
            .with("--exit t --event s");
    trial.with("--event-value Broken").assertRefused("never \"Broken\"");
    trial.with("--event-value failed").run().assertWarns("the others count as survivors");
  }

  @Test
  public void twoBuildersLeaveTheColumnsInDoubt() {
    Trial.of("aft-regression", Frames.parse("exit,event,exit (#1)\n1,1,2\n2,1,3\n"))
        .assertRefused("exit (#1)", "--exit");
  }

  @Test
  public void anUnusedEntryColumnIsNamed() {
    Trial.of("aft-regression", Frames.parse("Entry,exit,event\n1,2,1\n1,3,1\n"))
        .run()
        .assertWarns("\"Entry\"", "--entry");
  }

  @Test
  public void failuresThatWereAllLeftOutAreNotCalledAbsent() {
    Trial.of("aft-regression", Frames.parse("exit,event,x\n1,1,\n2,0,1\n3,0,2\n"))
        .with("--covariates x")
        .assertRefused("Every failed unit", "no value in \"x\"");
  }

  @Test
  public void aZeroTimeIsRefusedInALogTimeModel() {
    Trial.of("aft-regression", Frames.parse("exit,event\n1,1\n0,1\n2,1\n"))
        .assertRefused("row 2", "logarithm");
    Trial.of("aft-regression", Frames.parse("lower,upper\n1,2\n4,3\n"))
        .assertRefused("row 2", "is above");
  }
}
