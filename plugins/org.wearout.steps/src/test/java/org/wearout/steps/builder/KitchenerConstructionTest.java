package org.wearout.steps.builder;

import static org.junit.Assert.assertEquals;

import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Kitchener;
import org.wearout.steps.testing.Outcome;

/** The counts of R's construction of the Kitchener lifetimes. */
public class KitchenerConstructionTest {
  private static long rows(Frame frame, String column, Predicate<String> test) {
    Column cells = frame.column(column);
    return IntStream.range(0, frame.rows()).mapToObj(cells::text).filter(test).count();
  }

  @Test
  public void everyCountMatches() {
    Outcome built = Kitchener.trial("ltrc-builder", Kitchener.mains()).run();
    ToLongFunction<String> left = reason -> rows(built.table("excluded"), "reason", reason::equals);
    Expected.ofField("kitchener", "construction mains")
        .check(
            "rows",
            0,
            Kitchener.mains().rows(),
            left.applyAsLong("no installation date"),
            left.applyAsLong("installed on or after the window's end"),
            built.summary("rows"));
    Frame log = Kitchener.file("breaks");
    long mains = rows(log, "BREAK_TYPE", "MAIN"::equals);
    Expected.ofField("kitchener", "construction breaks")
        .check(
            "rows",
            0,
            log.rows(),
            log.rows() - mains,
            mains - Kitchener.breaks().rows(),
            left.applyAsLong("before the window"),
            left.applyAsLong("after the window"),
            left.applyAsLong("id not in the register"),
            left.applyAsLong("its unit is left out"),
            left.applyAsLong("on or before installation"),
            built.summary("events") + built.summary("later_failures"));
    Expected.ofField("kitchener", "construction ltrc")
        .check(
            "rows",
            0,
            built.summary("rows"),
            built.summary("truncated"),
            built.summary("events"),
            built.summary("later_failures"));
    Frame pipes = built.table("lifetimes");
    long common = rows(pipes, "material", Set.of("CI", "DI", "PVC")::contains);
    int kept = Kitchener.modelled(pipes).rows();
    Expected.ofField("kitchener", "construction regression")
        .check("rows", 0, pipes.rows(), pipes.rows() - common, common - kept, kept);
    assertEquals(built.result().warnings().toString(), 2, built.result().warnings().size());
  }

  @Test
  public void aWindowFromTheFirstRecordedBreakIsQuestioned() {
    Kitchener.trial("ltrc-builder", Kitchener.mains())
        .with("--window-start 1985")
        .run()
        .assertWarns("before 1997", "--window-start");
  }
}
