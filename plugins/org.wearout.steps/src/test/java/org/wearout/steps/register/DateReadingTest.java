package org.wearout.steps.register;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;

/** Dates as users write them, against the JDK's formatter, and seeded noise. */
public class DateReadingTest {
  private static final List<String> PATTERNS =
      List.of(
          "yyyy-MM-dd",
          "yyyy/MM/dd HH:mm:ss'+00'",
          "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
          "yyyy-MM-dd'T'HH:mm'-05:00[America/Toronto]'",
          "yyyyMMdd",
          "dd/MM/yyyy",
          "d.M.yyyy H:mm",
          "dd-MM-yyyy",
          "M/d/yyyy h:mm:ss a",
          "MM/dd/yyyy",
          "d MMMM yyyy",
          "dd-MMM-yyyy",
          "ddMMMyyyy",
          "MMM d, yyyy",
          "EEEE, MMMM d, yyyy",
          "EEE MMM dd HH:mm:ss 'CET' yyyy",
          "yyyy MMM d",
          "d'th of' MMMM yyyy");

  private final List<String> warnings = new ArrayList<>();

  private Dates read(DateOrder order, String... cells) {
    return new DateColumnReader(
            TextColumn.of("when", List.of(cells)), order, 2024, (code, text) -> warnings.add(text))
        .read(Progress.NONE);
  }

  private static List<String> texts(Dates dates) {
    return IntStream.range(0, dates.size())
        .mapToObj(row -> dates.known(row) ? Days.text(dates.latest(row)) : dates.kind(row).name())
        .toList();
  }

  private void assertRefused(List<String> fragments, String... cells) {
    String message =
        assertThrows(RefusalException.class, () -> read(DateOrder.AUTO, cells)).getMessage();
    assertTrue(
        message, message.contains("\"when\"") && fragments.stream().allMatch(message::contains));
  }

  private static java.time.LocalDateTime moment(SplittableRandom random) {
    return LocalDate.ofEpochDay(random.nextInt(-25_000, 25_000))
        .atStartOfDay()
        .plusSeconds(random.nextInt(86_400));
  }

  @Test
  public void everySpellingGivesTheSameDays() {
    SplittableRandom random = new SplittableRandom(1);
    List<java.time.LocalDateTime> moments =
        Stream.generate(() -> moment(random)).limit(300).toList();
    for (String pattern : PATTERNS) {
      String[] cells =
          moments.stream()
              .map(DateTimeFormatter.ofPattern(pattern, Locale.US)::format)
              .toArray(String[]::new);
      assertEquals(
          pattern,
          moments.stream().map(moment -> moment.toLocalDate().toString()).toList(),
          texts(read(DateOrder.AUTO, cells)));
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  public void dateCellsAreReadAsTheirTextIs() {
    SplittableRandom random = new SplittableRandom(2);
    List<String> edges =
        List.of(
            "0001-01-01",
            "1599-12-31",
            "1600-01-01",
            "1753-01-01",
            "1899-12-30",
            "2200-12-31",
            "2201-01-01",
            "9999-12-31");
    List<LocalDate> days = new ArrayList<>(edges.stream().map(LocalDate::parse).toList());
    days.addAll(Collections.nCopies(40, LocalDate.of(1970, 1, 1)));
    Stream.generate(() -> moment(random).toLocalDate()).limit(3000).forEach(days::add);
    List<String> asText =
        texts(read(DateOrder.AUTO, days.stream().map(String::valueOf).toArray(String[]::new)));
    List<String> said = new ArrayList<>();
    NumberColumn cells =
        new NumberColumn(
            "when",
            ColumnType.DATE,
            days.stream().mapToDouble(day -> (double) day.toEpochDay()).toArray());
    Dates dates =
        new DateColumnReader(cells, DateOrder.AUTO, 2024, (code, text) -> said.add(text))
            .read(Progress.NONE);
    assertEquals(asText, texts(dates));
    assertEquals(List.of("PLACEHOLDER", "PLACEHOLDER", "1600-01-01"), asText.subList(0, 3));
    assertEquals(1, warnings.size());
    assertEquals(warnings, said);
    assertEquals("9999-12-31", dates.text().text(edges.size() - 1));
  }

  @Test
  public void theColumnDecidesTheOrderOrIsRefused() {
    assertEquals(
        List.of("2020-04-03", "2020-12-25"),
        texts(read(DateOrder.AUTO, "03/04/2020", "25/12/2020")));
    assertEquals(
        List.of("2020-03-04", "2020-12-25"),
        texts(read(DateOrder.AUTO, "03/04/2020", "12/25/2020")));
    assertEquals(List.of("1979-01-01"), texts(read(DateOrder.AUTO, "01/01/1979")));
    assertRefused(List.of("row 2", "--date-format"), "01/01/2020", "03/04/2020");
    assertRefused(List.of("mixes", "row 1", "row 2", "--date-format"), "25/12/2020", "12/25/2020");
    assertEquals(List.of("2020-03-04"), texts(read(DateOrder.MONTH_FIRST, "03/04/2020")));
    assertEquals(
        List.of("2020-12-25", "UNREADABLE"),
        texts(read(DateOrder.DAY_FIRST, "25/12/2020", "12/25/2020")));
    assertEquals(List.of(), warnings);
    assertEquals(
        List.of("2020-03-04", "2020-12-25"),
        texts(read(DateOrder.DAY_FIRST, "03/04/2020", "12/25/2020")));
    assertTrue(warnings.get(0), warnings.get(0).contains("month first"));
  }

  @Test
  public void rowsFilteredOutDoNotDecide() {
    Column kept = TextColumn.of("when", List.of("03/04/2020", "25/12/2020")).select(new int[] {0});
    assertThrows(
        RefusalException.class,
        () ->
            new DateColumnReader(kept, DateOrder.AUTO, 2024, (code, text) -> warnings.add(text))
                .read(Progress.NONE));
  }

  @Test
  public void yearsOfTwoDigitsNeedTheFormat() {
    for (String cell : List.of("25/12/98", "98/12/25", "25-Dec-98", "98")) {
      assertRefused(List.of("two digits", "row 1", "--date-format"), cell);
    }
    assertEquals(
        List.of("1998-12-25", "2024-02-01", "1925-02-01", "1998-12-25"),
        texts(read(DateOrder.DAY_FIRST, "25/12/98", "01/02/24", "01/02/25", "25-Dec-98")));
    assertTrue(warnings.get(0), warnings.get(0).contains("1925 to 2024"));
    assertEquals(List.of("2001-02-03"), texts(read(DateOrder.YEAR_FIRST, "01/02/03")));
    assertEquals(
        List.of("1998-12-31", "1999-12-31", "UNREADABLE"),
        texts(read(DateOrder.AUTO, "1998", "1999.0", "99")));
  }

  @Test
  public void placeholdersAndSlipsAreToldApart() {
    for (String cell :
        List.of(
            "0",
            "-1",
            "9999",
            "n/a",
            "NULL",
            "unknown",
            "9999-12-31",
            "31/12/9999",
            "0000-00-00",
            "00/00/00",
            "0001-01-01",
            "1899-12-30",
            "99991231",
            "00000000")) {
      assertEquals(cell, List.of("PLACEHOLDER"), texts(read(DateOrder.AUTO, cell)));
    }
    for (String cell :
        List.of(
            "2021-02-29",
            "2020-13-01",
            "spring 2010",
            "1979.5",
            "2020-01-01 or so",
            "43831",
            "1/2/3/2020",
            "2e3",
            "2010-2012")) {
      assertEquals(
          cell,
          List.of("2020-01-01", "UNREADABLE"),
          texts(read(DateOrder.AUTO, "2020-01-01", cell)));
    }
    assertRefused(List.of("neither dates nor years", "row 1", "143.5"), "143.5", "700", "2005");
  }

  @Test
  public void aMonthIsItsMiddleWithAWarning() {
    assertEquals(
        List.of("2005-03-15", "2005-03-15", "2005-03-15"),
        texts(read(DateOrder.AUTO, "2005-03", "Mar 2005", "03/2005")));
    assertTrue(warnings.get(0), warnings.get(0).contains("3 dates with no day"));
  }

  @Test
  public void damagedDatesAreReadOrRefusedButNeverCrash() {
    SplittableRandom random = new SplittableRandom(2);
    String alphabet = "0123456789012399-/.:, +TZe[]janMAY'\u0130\u0663\u2212\u0000";
    int known = 0;
    for (int run = 0; run < 30_000; run++) {
      StringBuilder text =
          new StringBuilder(
              DateTimeFormatter.ofPattern(PATTERNS.get(random.nextInt(PATTERNS.size())), Locale.US)
                  .format(moment(random)));
      for (int edits = random.nextInt(1, 6); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(4),
            String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())))
                .repeat(random.nextInt(50) == 0 ? 40 : random.nextInt(2)));
      }
      try {
        Dates dates = read(DateOrder.values()[random.nextInt(4)], text.toString(), "2020-01-01");
        if (dates.known(0)) {
          known++;
          int year = Days.year(dates.latest(0));
          assertTrue(
              text + " gave " + year,
              year >= DateText.FIRST_YEAR
                  && year <= DateText.LAST_YEAR
                  && text.toString().contains(String.valueOf(year % 100)));
        }
      } catch (RefusalException e) {
        assertTrue(e.getMessage(), e.getMessage().matches(".*(--date-format|financial years).*"));
      }
    }
    assertTrue("Some damage leaves a date", known > 1000);
  }
}
