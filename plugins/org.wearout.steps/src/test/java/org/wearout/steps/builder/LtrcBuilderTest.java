package org.wearout.steps.builder;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** Small registers worked by hand, and a brute-force join. */
public class LtrcBuilderTest {
  private static final String LOGGED =
      "--installed laid --id id --failed date --window-start 2000 --window-end 2006";

  private static Trial own(String csv) {
    return Trial.of("ltrc-builder", Frames.parse(csv))
        .with("--installed laid --failed date --window-start 2000 --window-end 2006");
  }

  private static Trial logged(String register, String log) {
    return Trial.of("ltrc-builder", Frames.parse(register))
        .table("failures", Frames.parse(log))
        .with(LOGGED);
  }

  private static void assertColumn(Outcome built, String column, double... expected) {
    assertArrayEquals(column, expected, built.numbers("lifetimes", column), 1e-12);
  }

  @Test
  public void fullDatesCountDaysFromTheEveOfTheWindow() {
    Trial trial =
        logged(
                "id,laid\na,1999-12-01\nb,2006-12-01\nc,1999-12-31\n",
                "id,date\na,2000-03-01\na,2000-01-01\nc,2006-12-31\n")
            .with("--failure-counts true");
    Outcome days = trial.with("--time-unit days").run();
    assertEquals(
        "id,laid,entry,exit,event,failures,time_observed\na,1999-12-01,30,31,1,2,2557\nb,2006-12-01,0,30,0,0,30\nc,1999-12-31,0,2557,1,1,2557\n",
        Frames.text(days.table("lifetimes")));
    assertColumn(trial.run(), "exit", 31 / 365.25, 30 / 365.25, 2557 / 365.25);
    assertColumn(trial.with("--time-unit hours").run(), "entry", 720, 0, 0);
  }

  @Test
  public void wholeYearsTakeInstallationAtMidYear() {
    Outcome built = own("laid,date\n2003,2003\n1994,2000\n1998,\n2006,\n2003,2007\n").run();
    assertColumn(built, "entry", 0, 5.5, 1.5, 0, 0);
    assertColumn(built, "exit", 0.5, 6.5, 8.5, 0.5, 3.5);
    assertColumn(built, "event", 1, 1, 0, 0, 0);
  }

  @Test
  public void yearsBesideDatesLoseNoFailureAndMakeNoZeroAge() {
    Outcome built =
        own("laid,date\n2003,2003-02-01\n2003,2004-07-01\n2003-12-01,2003\n2006,\n")
            .with("--window-end 2006-03-14")
            .run();
    assertColumn(built, "exit", 0.5, 1, 15 / 365.25, 0.1);
    assertColumn(built, "event", 1, 1, 1, 0);
  }

  @Test
  public void removalCensors() {
    Outcome built =
        logged(
                "id,laid,gone\na,1990,2003\nb,1990,2003\nc,1990,9999\nd,1990,1999\ne,1990,2010\n",
                "id,date\na,2003\nb,2004\n")
            .with("--removed gone")
            .run();
    assertColumn(built, "exit", 13.5, 13.5, 16.5, 16.5);
    assertColumn(built, "event", 1, 0, 0, 0);
    assertEquals(
        List.of("removed before the window", "after removal"), built.texts("excluded", "reason"));
    built.assertWarns("1 placeholder", "still in service");
  }

  @Test
  public void everyExclusionIsListedWithItsReason() {
    Outcome built =
        logged(
                "id,laid\na,2001-05-05\nb,\nc,9999\nd,2001-02-30\ne,1990-01-01\ne,1991-01-01\n,1990-01-01\nf,2006-12-31\n",
                "id,date\na,\na,n/a\na,soon\na,1999-12-31\na,2007-01-01\nz,2003-01-01\ne,2003-01-01\na,2001-05-05\na,2001-05-06\n")
            .run();
    assertEquals(
        """
        table,row,id,date,reason
        register,2,b,,no installation date
        register,3,c,9999,installation date is a placeholder
        register,4,d,2001-02-30,installation date is not a date
        register,5,e,1990-01-01,duplicate id
        register,6,e,1991-01-01,duplicate id
        register,7,,1990-01-01,no id
        register,8,f,2006-12-31,installed on or after the window's end
        failures,1,a,,no failure date
        failures,2,a,n/a,failure date is a placeholder
        failures,3,a,soon,failure date is not a date
        failures,4,a,1999-12-31,before the window
        failures,5,a,2007-01-01,after the window
        failures,6,z,2003-01-01,id not in the register
        failures,7,e,2003-01-01,its unit is left out
        failures,8,a,2001-05-05,on or before installation
        """,
        Frames.text(built.table("excluded")));
    built.assertWarns("7 units left out", "duplicate id (2)").assertWarns("8 failures left out");
    assertColumn(built, "exit", 1 / 365.25);
  }

  @Test
  public void aRegistersOwnFailureBeforeTheWindowRemovesTheUnit() {
    Outcome built = own("laid,date\n1990,1995\n1990,0\n2003,2001\n1990,2002\n").run();
    assertColumn(built, "event", 0, 1);
    assertEquals(
        List.of(
            "failed before the window",
            "failed on or before installation",
            "failure date is a placeholder, so the unit counts as working"),
        built.texts("excluded", "reason"));
  }

  @Test
  public void idsMatchAcrossNumbersAndText() {
    assertColumn(
        logged("id,laid\n7,1990\n8,1990\n9,1990\n", "id,date\n 007 ,2001\n9.0,2001\nx,2001\n")
            .run(),
        "event",
        1,
        0,
        1);
    assertColumn(
        logged(
                "id,laid\n007,1990\n8,1990\n08,1990\nx,1990\n09,1990\n009,1990\n",
                "id,date\n7,2001\n8,2001\n9,2001\n")
            .run(),
        "event",
        1,
        1,
        0,
        0,
        0,
        0);
    assertColumn(
        logged(
                "id,laid\n12345678901234567891,1990\n12345678901234567892,1990\nx,1990\n",
                "id,date\n12345678901234567892,2001\ny,2001\n")
            .run(),
        "event",
        0,
        1,
        0);
    logged("id,laid\na,1990\n", "id,date\nA,2001\n").run().assertWarns("Most ids in the log");
  }

  @Test
  public void dateCellsAreReadAsText() {
    Frame cells =
        Frame.of(
            new NumberColumn("laid", ColumnType.DATE, new double[] {10_000, 2_932_896}),
            new NumberColumn("date", ColumnType.DATE, new double[] {12_000, Double.NaN}));
    Outcome built = own("laid,date\n").table("table", cells).with("--time-unit days").run();
    assertColumn(built, "exit", 2000);
    assertEquals(List.of("installation date is a placeholder"), built.texts("excluded", "reason"));
  }

  @Test
  public void theWindowIsRequiredAndMayEndToday() {
    Trial trial = own("laid,date\n2000-01-01,\n");
    trial.with("--window-start", "").assertRefused("--window-start");
    trial.with("--window-start 2010").assertRefused("is after");
    trial.with("--window-end 03/04/2020").assertRefused("--window-end", "2020-04-03");
    trial.with("--window-end 2199").run().assertWarns("future");
    double days = java.time.LocalDate.now(java.time.ZoneId.systemDefault()).toEpochDay() - 10_957;
    assertEquals(
        days,
        trial.with("--window-end today --time-unit days").run().numbers("lifetimes", "exit")[0],
        1);
  }

  @Test
  public void anEmptyRegisterGivesEmptyOutputs() {
    Outcome built = logged("id,laid\n", "id,date\n").run().assertNoWarnings();
    assertEquals(0, built.table("lifetimes").rows());
    assertTrue(built.html().contains("units with a lifetime"));
  }

  @Test
  public void aWindowWiderThanTheLogIsQuestioned() {
    Trial example = Examples.trial("ltrc-builder");
    example.run().assertNoWarnings();
    example.with("--window-start 1990").run().assertWarns("before 2005", "--window-start");
    example.with("--window-start 2004-07-01").run().assertWarns("--window-start");
    example.with("--window-end 2025").run().assertWarns("after 2024", "--window-end");
    Frame log = example.tables().get("failures");
    Column dates = log.column("break_date");
    example
        .table("failures", Frames.where(log, i -> !dates.text(i).startsWith("2014")))
        .run()
        .assertWarns("no failure in 2014");
    example
        .table("failures", Frames.where(log, i -> dates.text(i).compareTo("2024-06") < 0))
        .run()
        .assertWarns("last failure is on 2024-05");
  }

  @Test
  public void theJoinIsThatOfBruteForce() {
    SplittableRandom random = new SplittableRandom(1);
    int[] laid = random.ints(300, 1980, 2007).toArray();
    int[] unit = random.ints(500, 0, 330).toArray();
    int[] year = random.ints(500, 1995, 2010).toArray();
    Outcome built =
        logged(
                IntStream.range(0, 300)
                    .mapToObj(i -> (i * 7919 % 1000) + "," + laid[i] + "\n")
                    .collect(Collectors.joining("", "id,laid\n", "")),
                IntStream.range(0, 500)
                    .mapToObj(j -> (unit[j] * 7919 % 1000) + "," + year[j] + "\n")
                    .collect(Collectors.joining("", "id,date\n", "")))
            .with("--failure-counts true")
            .run();
    IntFunction<IntStream> seen =
        i ->
            IntStream.range(0, 500)
                .filter(j -> unit[j] == i)
                .map(j -> year[j])
                .filter(y -> y >= Math.max(2000, laid[i]) && y <= 2006);
    assertColumn(
        built,
        "exit",
        IntStream.range(0, 300)
            .mapToDouble(i -> seen.apply(i).min().orElse(2006) - laid[i] + 0.5)
            .toArray());
    assertColumn(
        built,
        "failures",
        IntStream.range(0, 300).mapToDouble(i -> seen.apply(i).count()).toArray());
    assertEquals(
        500,
        built.summary("events")
            + built.summary("later_failures")
            + built.summary("excluded_failures"),
        0);
  }

  @Test
  public void bothBuildersSayLastWhichUnitsAreInService() {
    Frame register =
        Frames.parse("laid,date,gone\n1990,2002,\n1990,,2003\n1990,,2006-12-31\n1990,,2007\n");
    for (String step : List.of("ltrc-builder", "interval-builder")) {
      Trial trial =
          Trial.of(step, register)
              .with("--installed laid --failed date --window-start 2000 --window-end 2006");
      List<String> names = new ArrayList<>(trial.run().table("lifetimes").schema().names());
      names.add("in_service");
      Outcome built = trial.with("--removed gone").run();
      assertEquals(names, built.table("lifetimes").schema().names());
      assertEquals(
          List.of("true", "false", "false", "true"), built.texts("lifetimes", "in_service"));
    }
  }

  @Test
  public void aDefaultDateThatStandsOutIsQuestioned() {
    Trial example = Examples.trial("ltrc-builder");
    Frame pipes = example.tables().get("table");
    for (String date : List.of("1900-01-01", "1970-01-01", "1900")) {
      List<String> cells =
          IntStream.range(0, pipes.rows())
              .mapToObj(i -> i < 30 ? date : pipes.column("installed").text(i))
              .toList();
      example
          .table("table", Frames.with(pipes, TextColumn.of("installed", cells)))
          .run()
          .assertWarns(date + " in 30 rows", "placeholder");
    }
    own("laid,date,gone\n1990,2003,\n" + "1990,,1900-01-01\n".repeat(5))
        .with("--removed gone")
        .run()
        .assertWarns("gone", "1900-01-01");
  }

  @Test
  public void aRegisterThatDatesEveryYearToJanuaryIsNot() {
    own("laid,date\n1960-01-01,2003-03-03\n"
            + "1969-01-01,\n1970-01-01,\n1970-01-01,\n1972-01-01,\n".repeat(20))
        .run()
        .assertNoWarnings();
  }
}
