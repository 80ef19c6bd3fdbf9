package org.wearout.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;

/**
 * A random table gives the same lifetimes in every spelling, alone and in random mixtures. The
 * expected values are worked out from the drawn numbers, not from a run on a clean file.
 */
public class SpellingsTest {
  private static final int MIXTURES = 60;
  private static final List<String> NAMES =
      List.of("unit", "hours", "event", "size", "installed", "failed");
  private static final int HOURS = 1;
  private static final int EVENT = 2;
  private static final int SIZE = 3;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private enum Spelling {
    DECIMAL_COMMA,
    GROUPED,
    UNITS_IN_CELLS,
    BLANK_SURVIVORS,
    FAILURE_WORDS,
    UPPER_CASE,
    UNITS_ROW,
    REPEATED_HEADER,
    TOTALS_ROW,
    FOOTNOTE,
    TITLE,
    BLANK_ROWS,
    SHUFFLED_COLUMNS,
    QUOTED,
    TABS,
    UTF_16,
    WORKBOOK
  }

  private record Unit(
      BigDecimal hours, boolean failed, int size, LocalDate installed, LocalDate end) {}

  private static List<Unit> draw(Random random) {
    List<Unit> units = new ArrayList<>();
    for (int i = random.nextInt(12, 60); i > 0; i--) {
      boolean failed = i <= 4 || (i > 6 && random.nextBoolean());
      units.add(
          new Unit(
              BigDecimal.valueOf(random.nextInt(100, 900_000), 2),
              failed,
              i % 2 == 0 ? 100 : 150,
              LocalDate.of(1950, 1, 1).plusDays(random.nextInt(20_000)),
              failed
                  ? LocalDate.of(2010, 1, 2).plusDays(random.nextInt(4000))
                  : LocalDate.of(2022, 12, 31)));
    }
    Collections.shuffle(units, random);
    return units;
  }

  private static String number(BigDecimal value, Set<Spelling> spellings) {
    String text =
        String.format(Locale.ROOT, spellings.contains(Spelling.GROUPED) ? "%,.2f" : "%.2f", value);
    return spellings.contains(Spelling.DECIMAL_COMMA)
        ? text.replace(',', ' ').replace('.', ',').replace(' ', '.')
        : text;
  }

  private static List<List<String>> rows(List<Unit> units, Set<Spelling> spellings, Random random) {
    UnaryOperator<String> name =
        spellings.contains(Spelling.UPPER_CASE)
            ? text -> text.toUpperCase(Locale.ROOT)
            : text -> text;
    List<String> header = NAMES.stream().map(name).toList();
    List<List<String>> rows = new ArrayList<>();
    for (Unit unit : units) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  "U" + rows.size(),
                  number(unit.hours, spellings),
                  unit.failed ? "1" : "0",
                  String.valueOf(unit.size),
                  unit.installed.toString(),
                  unit.failed ? unit.end.toString() : ""));
      if (spellings.contains(Spelling.UNITS_IN_CELLS)) {
        row.set(HOURS, row.get(HOURS) + (random.nextBoolean() ? " h" : " hrs"));
        row.set(SIZE, row.get(SIZE) + "mm");
      }
      if (spellings.contains(Spelling.FAILURE_WORDS)) {
        row.set(EVENT, unit.failed ? (random.nextBoolean() ? "Failed" : "FAILURE") : "Running");
      }
      if (spellings.contains(Spelling.BLANK_SURVIVORS) && !unit.failed) {
        row.set(EVENT, "");
      }
      rows.add(row);
    }
    if (spellings.contains(Spelling.REPEATED_HEADER)) {
      rows.add(random.nextInt(2, rows.size()), header);
    }
    if (spellings.contains(Spelling.TOTALS_ROW)) {
      BigDecimal sum = units.stream().map(Unit::hours).reduce(BigDecimal.ZERO, BigDecimal::add);
      String label = List.of("Total", "Grand total:", "SUMME", "").get(random.nextInt(4));
      rows.add(List.of(label, number(sum, spellings), "", "", "", ""));
    }
    if (spellings.contains(Spelling.FOOTNOTE)) {
      rows.add(List.of("Source: the asset system", "", "", "", "", ""));
    }
    if (spellings.contains(Spelling.UNITS_ROW)) {
      rows.add(0, List.of("", "[h]", "", "mm", "yyyy-mm-dd", "yyyy-mm-dd"));
    }
    rows.add(0, header);
    if (spellings.contains(Spelling.SHUFFLED_COLUMNS)) {
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
      Collections.shuffle(order.subList(spellings.contains(Spelling.FOOTNOTE) ? 1 : 0, 6), random);
      rows.replaceAll(row -> order.stream().map(row::get).toList());
    }
    if (spellings.contains(Spelling.BLANK_ROWS)) {
      rows.add(random.nextInt(rows.size()), Collections.nCopies(6, ""));
    }
    if (spellings.contains(Spelling.TITLE)) {
      rows.add(0, List.of("Pump lives"));
    }
    return rows;
  }

  private Path write(List<List<String>> rows, Set<Spelling> spellings) throws IOException {
    Path file = folder.newFile().toPath();
    if (spellings.contains(Spelling.WORKBOOK)) {
      return new Workbooks(rows.size() % 2 == 0).sheet("Data", rows).write(file);
    }
    String delimiter =
        spellings.contains(Spelling.TABS)
            ? "\t"
            : spellings.contains(Spelling.DECIMAL_COMMA) ? ";" : ",";
    UnaryOperator<String> quote =
        cell ->
            spellings.contains(Spelling.QUOTED) || cell.contains(delimiter)
                ? '"' + cell + '"'
                : cell;
    return Files.write(
        file,
        rows.stream()
            .map(row -> row.stream().map(quote).collect(Collectors.joining(delimiter)))
            .toList(),
        Charset.forName(spellings.contains(Spelling.UTF_16) ? "UTF-16" : "UTF-8"));
  }

  private Frame run(String what, Path file, String step, String output, String flags) {
    Path out = folder.getRoot().toPath().resolve("out");
    Command command = Command.run(step, "--table", file, "--out", out, "--outputs", output, flags);
    assertEquals(what + command.err(), 0, command.status());
    return Frames.read(out.resolve(output + ".csv"));
  }

  /** The exponential model's estimate of the mean life: time under watch over failures. */
  private static double logMeanLife(List<Unit> units, int size) {
    List<Unit> group = units.stream().filter(unit -> unit.size == size).toList();
    return Math.log(
        group.stream().mapToDouble(unit -> unit.hours.doubleValue()).sum()
            / group.stream().filter(Unit::failed).count());
  }

  private void check(long seed, Set<Spelling> spellings) throws IOException {
    String what = "Seed " + seed + ", " + spellings + ": ";
    Random random = new Random(seed);
    List<Unit> units = draw(random);
    Path file = write(rows(units, spellings, random), spellings);

    double slope = (logMeanLife(units, 150) - logMeanLife(units, 100)) / 50;
    assertArrayEquals(
        what,
        new double[] {logMeanLife(units, 100) - 100 * slope, slope},
        run(
                what,
                file,
                "aft-regression",
                "coefficients",
                "--method exponential --exit hours --event event --covariates size"
                    + (spellings.contains(Spelling.FAILURE_WORDS)
                        ? " --event-value failed,failure"
                        : ""))
            .select(new int[] {0, 1})
            .numbers("estimate"),
        1e-6);

    Frame built =
        run(
            what,
            file,
            "ltrc-builder",
            "lifetimes",
            "--installed installed --failed failed --window-start 2010 --window-end 2022");
    assertArrayEquals(
        what,
        units.stream()
            .mapToDouble(unit -> (unit.end.toEpochDay() - unit.installed.toEpochDay()) / 365.25)
            .toArray(),
        built.numbers("exit"),
        1e-9);
    assertArrayEquals(
        what,
        units.stream().mapToDouble(unit -> unit.failed ? 1 : 0).toArray(),
        built.numbers(spellings.contains(Spelling.UPPER_CASE) ? "event" : "event (#1)"),
        0);
  }

  @Test
  public void eachSpellingAlone() throws IOException {
    for (Spelling spelling : Spelling.values()) {
      check(spelling.ordinal(), EnumSet.of(spelling));
    }
  }

  @Test
  public void spellingsMixed() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < MIXTURES; i++) {
      Set<Spelling> spellings = EnumSet.allOf(Spelling.class);
      spellings.removeIf(spelling -> random.nextInt(5) > 1);
      check(random.nextLong(), spellings);
    }
  }
}
