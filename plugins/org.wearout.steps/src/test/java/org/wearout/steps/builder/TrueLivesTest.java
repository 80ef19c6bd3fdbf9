package org.wearout.steps.builder;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.steps.register.Days;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.SimulatedLives;
import org.wearout.steps.testing.Trial;

/** Coarse records of simulated units must lead back to the law that made them. */
public class TrueLivesTest {
  private static final int END = Days.endOfYear(2023);
  private static final SimulatedLives SHORT = SimulatedLives.of(6000, 2012, 2023, 1.2, 3);
  private static final SimulatedLives LONG = SimulatedLives.of(6000, 1980, 2004, 2, 30);
  private static final List<String> WINDOWS =
      List.of("--window-start 2010", "--window-end 2015", "--window-start 2005 --window-end 2018");

  private static void assertWeibull(
      Outcome built, double shape, double scale, double shapeError, double scaleError) {
    Outcome fit = Trial.of("aft-regression", built.table("lifetimes")).run();
    assertEquals(shape, 1 / fit.summary("scale"), shapeError * shape);
    assertEquals(scale, Math.exp(fit.coefficient("(Intercept)", "estimate")), scaleError * scale);
  }

  private static Trial yearly(String step, int today) {
    return Trial.of(step, SHORT.register(today))
        .with("--installed laid_year --failed failed_year --window-start 2012 --window-end 2023");
  }

  @Test
  public void aWindowThatDividesAYearOfFailuresIsRefused() {
    for (String step : List.of("ltrc-builder", "interval-builder", "renewal-planner")) {
      yearly(step, END)
          .with("--window-start 2018-10-01")
          .assertRefused("--window-start", "to 2019");
      yearly(step, END).with("--window-end 2020-03-31").assertRefused("--window-end", "to 2019");
    }
    yearly("ltrc-builder", END)
        .with("--failed failed --window-start 2018-10-01 --window-end 2020-03-31")
        .run()
        .assertWarns("laid_year", "only the year 2020");
  }

  @Test
  public void recordsMayStopWithinAYear() {
    Outcome built =
        yearly("interval-builder", Days.of(2020, 3, 31)).with("--window-end 2020-03-31").run();
    assertWeibull(built.assertWarns("right if the records stop on that day"), 1.2, 3, 0.05, 0.05);
  }

  @Test
  public void aSlipInTheFutureDoesNotStopANightlyRun() {
    int year = java.time.LocalDate.now(java.time.ZoneId.systemDefault()).getYear();
    Outcome built =
        Trial.of("interval-builder", Frames.parse("laid,failed\n2000," + year + "\n2000,2199\n"))
            .with("--installed laid --failed failed --window-start 2010 --window-end today")
            .run();
    assertEquals(1, built.summary("events"), 0);
  }

  @Test
  public void yearsOfFailureDoNotLengthenShortLives() {
    Trial trial = yearly("ltrc-builder", END);
    assertWeibull(
        trial.with("--installed laid").run().assertWarns("half a year", "Interval Builder"),
        1.2,
        3,
        0.05,
        0.05);
    trial.run().assertWarns("half a year");
    trial.with("--installed laid --failed failed").run().assertNoWarnings();
  }

  @Test
  public void yearsAreFineEnoughForLongLives() {
    Trial.of("ltrc-builder", SimulatedLives.of(2000, 1930, 1990, 2, 100).register(END))
        .with("--installed laid --failed failed_year --window-start 1990 --window-end 2023")
        .run()
        .result()
        .warnings()
        .forEach(warning -> assertTrue(warning, warning.contains("failed before the window")));
  }

  /** Every five years, from a day that differs between units. */
  private static IntStream visits(int unit) {
    return IntStream.iterate(
            Days.of(1980, 1, 1) + unit * 37 % 1826, day -> day <= END, day -> day + 1826)
        .filter(day -> day > LONG.installed()[unit]);
  }

  private static String found(int unit) {
    return visits(unit)
        .filter(day -> day >= LONG.failed()[unit])
        .mapToObj(Days::text)
        .findFirst()
        .orElse("");
  }

  private static Stream<String> passed(int unit) {
    return visits(unit).filter(day -> day < LONG.failed()[unit]).mapToObj(Days::text);
  }

  @Test
  public void aWindowDoesNotBiasTheLastInspections() {
    Frame register =
        LONG.table(
            "laid,ok,bad",
            i ->
                Days.text(LONG.installed()[i])
                    + ","
                    + passed(i).reduce("", (a, b) -> b)
                    + ","
                    + found(i));
    for (String window : WINDOWS) {
      Outcome built =
          Trial.of("interval-builder", register)
              .with("--installed laid --last-working ok --first-failed bad " + window)
              .run();
      assertWeibull(built.assertWarns("is not applied"), 2, 30, 0.1, 0.03);
    }
  }

  @Test
  public void aWindowDoesNotBiasALogOfEveryInspection() {
    Frame log =
        LONG.table(
            "id,ok,bad",
            i ->
                passed(i).map(day -> i + "," + day + ",\n").collect(Collectors.joining())
                    + i
                    + ",,"
                    + found(i));
    for (String window : WINDOWS) {
      Outcome built =
          Trial.of("interval-builder", LONG.register(END))
              .table("failures", log)
              .with("--installed laid --id id --last-working ok --first-failed bad " + window)
              .run();
      assertFalse(built.result().warnings().toString().contains("is not applied"));
      assertWeibull(built, 2, 30, 0.1, 0.03);
    }
  }
}
