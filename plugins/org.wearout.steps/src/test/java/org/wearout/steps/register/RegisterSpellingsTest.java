package org.wearout.steps.register;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.Test;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Random registers, written in each spelling of dates and of survivors, against day counts. */
public class RegisterSpellingsTest {
  private static final String REG =
      "--installed installed --failed failed --window-start 2010 --window-end 2022 --time-unit days";
  private static final LocalDate END = LocalDate.of(2022, 12, 31);
  private static final Function<LocalDate, String> ISO = LocalDate::toString;

  private record Unit(LocalDate installed, Optional<LocalDate> failed) {}

  private static List<Unit> register(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Unit> units = new ArrayList<>();
    int size = random.nextInt(30, 120);
    double failing = random.nextDouble(0.25, 0.7);
    for (int i = 0; i < size; i++) {
      units.add(
          new Unit(
              LocalDate.of(1930, 1, 1).plusDays(random.nextInt(28_000)),
              Optional.of(END.minusDays(random.nextInt(4700)))
                  .filter(day -> random.nextDouble() < failing)));
    }
    return units;
  }

  private static Trial trial(List<Unit> units, Function<LocalDate, String> date, String survivor) {
    return of(
        units.stream()
            .map(
                unit ->
                    '"'
                        + date.apply(unit.installed)
                        + "\",\""
                        + unit.failed.map(date).orElse(survivor)
                        + "\"\n")
            .collect(Collectors.joining()));
  }

  private static Trial of(String rows) {
    return Trial.of("ltrc-builder", Frames.parse("installed,failed\n" + rows)).with(REG);
  }

  private static Trial example(String name) {
    return Trial.of("ltrc-builder", Frames.read(Project.example(name + ".csv"))).with(REG);
  }

  private static void assertLives(String what, List<Unit> units, Outcome built) {
    assertArrayEquals(
        what,
        units.stream()
            .mapToDouble(
                unit -> (double) ChronoUnit.DAYS.between(unit.installed, unit.failed.orElse(END)))
            .toArray(),
        built.numbers("lifetimes", "exit"),
        0);
    assertArrayEquals(
        what,
        units.stream().mapToDouble(unit -> unit.failed.isPresent() ? 1 : 0).toArray(),
        built.numbers("lifetimes", "event"),
        0);
    assertEquals(what, 0, built.table("excluded").rows());
  }

  private static Function<LocalDate, String> pattern(String pattern) {
    return day -> DateTimeFormatter.ofPattern(pattern, Locale.US).format(day.atTime(17, 45, 9));
  }

  private static long serial(LocalDate day) {
    return ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), day);
  }

  private static long seconds(LocalDate day) {
    return day.atTime(9, 30).toEpochSecond(ZoneOffset.UTC);
  }

  @Test
  public void everySpellingOfDaysGivesTheSameLifetimes() {
    Map<String, Function<LocalDate, String>> spellings = new LinkedHashMap<>();
    for (String pattern :
        List.of(
            "yyyy-MM-dd",
            "yyyy-MM-dd HH:mm:ss",
            "yyyyMMdd",
            "ddMMyyyy",
            "MMddyyyy",
            "yyyyMMddHH",
            "yyyyMMddHHmm",
            "yyyyMMddHHmmss",
            "yyyyMMddHHmmssSSS",
            "yyyyMMdd'T'HHmmss'Z'",
            "yyyyMMdd HHmmss",
            "yyyyMMdd HH:mm",
            "yyyy_MM_dd",
            "ddMMMyyyy:HH:mm:ss",
            "M/d/yyyy",
            "dd.MM.yyyy")) {
      spellings.put(pattern, pattern(pattern));
    }
    spellings.put("day number", day -> "" + serial(day));
    spellings.put("day number and time", day -> serial(day) + ".74");
    spellings.put("mixed", day -> serial(day) % 3 == 0 ? day.toString() : "" + serial(day));
    spellings.put("seconds", day -> "" + seconds(day));
    spellings.put("milliseconds", day -> seconds(day) + "000");
    spellings.put("microseconds", day -> seconds(day) + "000000");
    spellings.put("nanoseconds", day -> seconds(day) + "000000000");
    spellings.put("JSON", day -> "/Date(" + seconds(day) + "000+0100)/");
    for (int seed = 0; seed < 8; seed++) {
      List<Unit> units = register(seed);
      spellings.forEach((name, date) -> assertLives(name, units, trial(units, date, "").run()));
      for (String order : List.of("day-first ddMMyy", "month-first MMddyy", "year-first yyMMdd")) {
        Trial trial = trial(units, pattern(order.split(" ", -1)[1]), "");
        trial.assertRefused("two digits", "--date-format");
        assertLives(order, units, trial.with("--date-format", order.split(" ", -1)[0]).run());
      }
    }
  }

  @Test
  public void everySpellingOfMonthsGivesTheirMiddles() {
    for (int seed = 0; seed < 8; seed++) {
      List<Unit> units =
          register(seed).stream()
              .map(
                  unit ->
                      new Unit(
                          unit.installed.withDayOfMonth(15),
                          unit.failed.map(day -> day.withDayOfMonth(15))))
              .toList();
      for (String pattern :
          List.of(
              "MMM-yy",
              "MMM yy",
              "MMM ''yy",
              "MMMyy",
              "yy-MMM",
              "MM/yy",
              "yyyyMM",
              "yyyy/MM",
              "MM-yyyy",
              "MMMM yyyy")) {
        assertLives(
            pattern,
            units,
            trial(units, pattern(pattern), "").with("--date-format month-first").run());
      }
    }
  }

  @Test
  public void everySpellingOfSurvivorsGivesTheSameLifetimes() {
    for (int seed = 0; seed < 4; seed++) {
      List<Unit> units = register(seed);
      for (String mark :
          List.of(
              "In service",
              "IN-SERVICE",
              "Active",
              "still running",
              "OK",
              "Not failed",
              "no failure",
              "(blank)",
              "\u2014",
              "-",
              "n/a",
              "NULL",
              "No",
              "never",
              "in Betrieb",
              "en service",
              "0",
              "9999",
              "9999-12-31",
              "31/12/9999",
              "2099-12-31",
              "2999-01-01",
              "1900-01-01",
              "1/0/1900",
              "00/01/1900",
              "1899-12-30",
              "1970-01-01",
              "1753-01-01",
              "0000-00-00",
              "00:00:00",
              "1950-01-01",
              "2958465")) {
        Outcome built = trial(units, ISO, mark).run();
        assertLives(mark, units, built);
        built.assertWarns('"' + mark + '"', "no failure");
      }
      for (String mark : List.of("0", "1", "2958465", "73050", "Active")) {
        assertLives(mark, units, trial(units, day -> "" + serial(day), mark).run());
      }
    }
  }

  @Test
  public void aWordThatMayMeanFailureIsNeverASurvivor() {
    List<Unit> units = register(1);
    String dated = "1990-01-01,2015-01-01\n1991-01-01,2016-01-01\n".repeat(10);
    for (String word :
        List.of("Failed", "out of service", "not working", "Inactive", "yes", "#VALUE!")) {
      Outcome built = of(dated + ("1990-01-01," + word + "\n").repeat(6)).run();
      assertEquals(word, 20, built.summary("rows"), 0);
      built.assertWarns(WarningCode.BIASED_EXCLUSION, "6 rows", word);
    }
    trial(units, ISO, END.toString())
        .run()
        .assertWarns(WarningCode.EVENT_CODING, "2022-12-31", "last date");
    of("1990,PVC\n1991,PVC\n1992,CI\n").assertRefused("neither dates nor years");
  }

  @Test
  public void theSameMarksServeForRemovalsAndInspections() {
    String csv =
        "installed,failed,seen,gone\n1990,2015,2014,In use\n1990,OK,2020,2021\n1990,OK,2020,In use\n";
    Outcome built = Trial.of("ltrc-builder", Frames.parse(csv)).with(REG + " --removed gone").run();
    assertEquals(List.of("true", "false", "true"), built.texts("lifetimes", "in_service"));
    Outcome seen =
        Trial.of("interval-builder", Frames.parse(csv))
            .with(
                "--intervals inspections --installed installed --last-working seen --first-failed failed")
            .run();
    assertEquals(2, seen.summary("right_censored"), 0);
    assertTrue(seen.html().contains("Failures found, from"));
  }

  @Test
  public void theExportedFilesAreRead() {
    Outcome words = example("survivor-in-service").run();
    assertEquals(24, words.summary("rows"), 0);
    assertEquals(14, words.summary("events"), 0);
    words.assertWarns(WarningCode.VALUES_ASSUMED, "\"In service\" in 10 rows");
    Outcome serial = example("serial-dates").run();
    serial.assertWarns(WarningCode.VALUES_ASSUMED, "36304", "1999-05-24");
    double[] exits = words.numbers("lifetimes", "exit");
    assertArrayEquals(exits, serial.numbers("lifetimes", "exit"), 0);
    assertArrayEquals(
        exits,
        example("month-year").with("--date-format month-first").run().numbers("lifetimes", "exit"),
        16);
    example("year-as-1905")
        .run()
        .assertWarns(WarningCode.DATE_READING, "8 dates", "spreadsheet", "the year 1999");
  }

  @Test
  public void realDatesOf1905AndStrayNumbersAreNotMistaken() {
    StringBuilder old = new StringBuilder();
    for (int month = 0; month < 240; month++) {
      old.append(LocalDate.of(1895, 1, 9).plusMonths(month)).append(",\n");
    }
    assertFalse(of(old.toString()).run().warns(WarningCode.DATE_READING));
    assertEquals(
        List.of("installation date is not a date"),
        of("1998,2015\n1999,\n19999,\n").run().texts("excluded", "reason"));
  }

  @Test
  public void daysAndMonthsThatASpreadsheetSwappedAreQuestioned() {
    Function<LocalDate, String> opened =
        day ->
            day.getDayOfMonth() > 12
                ? pattern("dd/MM/yyyy").apply(day)
                : ""
                    + serial(LocalDate.of(day.getYear(), day.getDayOfMonth(), day.getMonthValue()));
    trial(register(1), opened, "").run().assertWarns(WarningCode.DATE_READING, "swapped");
  }

  @Test
  public void financialYearsAreRefusedByName() {
    example("fiscal-years").assertRefused("financial years", "row 1", "2005/06");
    for (String form :
        List.of(
            "%d/%2$02d",
            "%d-%2$02d",
            "%d/%3$d",
            "%d\u2013%3$d",
            "FY%d",
            "FY %d/%2$02d",
            "FY%2$02d",
            "%4$02d/%2$02d")) {
      for (int last : new int[] {2011, 2020}) {
        StringBuilder rows = new StringBuilder();
        for (int year = 2005; year <= last; year++) {
          rows.append(
              String.format(
                  Locale.ROOT, "1980," + form + "\n", year, year - 1999, year + 1, year - 2000));
        }
        of(rows.toString()).assertRefused("financial years");
      }
    }
    assertEquals(3, of("2005/06,\n2005/09,\n2001/01,2015\n").run().summary("rows"), 0);
  }

  @Test
  public void leavingOutMostlyOneKindIsCalledBiased() {
    String both = "1990,2015\n1990,\n".repeat(30);
    of(both + ",\n".repeat(20))
        .run()
        .assertWarns(
            WarningCode.BIASED_EXCLUSION,
            "20 of 20 are survivors",
            "too short",
            "no installation date");
    of(both + "n/a,2015\n".repeat(20))
        .run()
        .assertWarns(WarningCode.BIASED_EXCLUSION, "20 of 20 are failures", "too long");
    assertFalse(of(both + ",2015\n,\n".repeat(10)).run().warns(WarningCode.BIASED_EXCLUSION));
    assertFalse(
        of(both + "2030,\n1990,1995\n".repeat(20)).run().warns(WarningCode.BIASED_EXCLUSION));
    assertFalse(
        of("1990,2015\n".repeat(10) + "1990,\n".repeat(400) + ",\n".repeat(30))
            .run()
            .warns(WarningCode.BIASED_EXCLUSION));
  }

  @Test
  public void theViewOpensWithWhatWasUnderstood() {
    for (String step : List.of("ltrc-builder", "interval-builder")) {
      String page =
          Trial.of(step, example("survivor-in-service").tables().get("table"))
              .with(REG)
              .run()
              .html();
      for (String fact :
          List.of(
              "survivors",
              "24 dates, 1960-01-07 to 2002-05-27",
              "14 dates, 2011-04-11 to 2022-12-23")) {
        assertTrue(fact, page.contains(fact) && page.indexOf(fact) < page.indexOf("Ages are in"));
      }
    }
  }
}
