package org.wearout.steps.input;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Trial;

/** {@code first..last} in a list of columns. */
public class ColumnRangeTest {
  private static Trial trial(String... names) {
    SplittableRandom random = new SplittableRandom(1);
    Frame table = Frame.of(NumberColumn.of("exit", random.doubles(60, 1, 9).toArray()));
    table = Frames.with(table, "event", row -> 1);
    for (String name : names) {
      table = Frames.with(table, NumberColumn.of(name, random.doubles(60, 1, 9).toArray()));
    }
    return Trial.of("cox-regression", table);
  }

  private static List<String> terms(Trial trial, String covariates) {
    return trial.with("--covariates", covariates).run().texts("coefficients", "term");
  }

  @Test
  public void aRangeIsItsEndsAndAllBetweenInTheDirectionGiven() {
    Trial trial = trial("a", "z", "c", "d", "e");
    assertEquals(List.of("a", "z", "c"), terms(trial, "a..c"));
    assertEquals(List.of("c", "z", "a"), terms(trial, "C .. A"));
    assertEquals(List.of("e", "z", "c", "d"), terms(trial, "e,z..d,c..c"));
    assertEquals(
        terms(trial.with("--log z,c"), "a,z,c,d"), terms(trial.with("--log z..c"), "a..d"));
  }

  @Test
  public void aColumnOfThatNameWinsAndEndsMayHoldDots() {
    assertEquals(List.of("a..c"), terms(trial("a", "b", "c", "a..c"), "a..c"));
    assertEquals(List.of("x..1", "b", "no."), terms(trial("x..1", "b", "no."), "x..1..no."));
  }

  @Test
  public void aMissingEndIsNamed() {
    Trial trial = trial("a", "b");
    trial.with("--covariates a..q").assertRefused("no column \"q\"", "the range \"a..q\"");
    trial.with("--covariates p..q").assertRefused("no column \"p..q\"");
    trial.with("--covariates a --exit a..b").assertRefused("no column \"a..b\"");
  }
}
