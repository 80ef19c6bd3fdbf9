package org.wearout.steps.input;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Coding;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Units;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/**
 * Exact lifetimes with the mode of each failure.
 *
 * @param names the modes that occur, in sorted order
 * @param modes for each row of the sample, the position of its mode, or -1 for a survivor
 */
public record ModeSample(Sample sample, List<String> names, int[] modes) {
  /** The mode of a failure that has none in the table. */
  private static final String UNKNOWN = "unknown";

  /**
   * Reads by the step's lifetime options. Without an event column, a unit failed if it has a mode.
   *
   * @param further other columns to load, blank names aside
   */
  public static ModeSample read(
      Call call, String column, List<String> further, Consumer<Rows> screen) {
    LifetimeColumns columns = LifetimeColumns.of(call);
    Rows rows =
        Rows.load(
            call,
            Ports.TABLE,
            Stream.of(columns.names(), List.of(column, call.get(UnitColumn.OPTION)), further)
                .flatMap(List::stream)
                .toList());
    TextColumn text = rows.column(column).asText();
    Set<LifetimeColumns.Need> needs =
        EnumSet.of(
            LifetimeColumns.Need.EXACT,
            LifetimeColumns.Need.POSITIVE,
            LifetimeColumns.Need.FAILURES);
    boolean byMode =
        !columns.intervals() && (columns.event().isEmpty() || columns.event().equals(column));
    LifetimeReader reader =
        byMode
            ? new LifetimeReader(columns, call, rows, needs, () -> events(call, text))
            : new LifetimeReader(columns, call, rows, needs);
    Supplier<Optional<Units>> units = UnitColumn.screen(rows, call.get(UnitColumn.OPTION));
    screen.accept(rows);
    rows.finish();
    int[] kept = rows.kept();
    if (byMode && Arrays.stream(kept).allMatch(row -> survives(text.text(row)))) {
      throw new RefusalException(
          "No unit failed: the column " + Words.quote(column) + " names no mode of failure.");
    }
    Lifetimes lifetimes = reader.lifetimes();
    WeightColumn.warnOfFractions(call, rows, lifetimes.weight());
    Sample sample =
        new Sample(
                lifetimes,
                new CovariateData(Coding.NONE, kept.length, new double[0][]),
                rows,
                units.get())
            .settled(call, needs, further);
    return coded(call, sample, text.select(rows.kept()));
  }

  /** A single letter may well be a mode, as in A, B, C. */
  private static boolean survives(String cell) {
    String value = Levels.canonical(cell).toLowerCase(Locale.ROOT);

    return value.isEmpty()
        || value.equals("0")
        || (Numbers.placeholder(value) && !value.equals("?"))
        || (value.length() > 1 && EventWords.meansSurvivor(value));
  }

  private static double[] events(Call call, TextColumn text) {
    List<String> used =
        Arrays.stream(text.codes())
            .filter(code -> code >= 0)
            .distinct()
            .mapToObj(text.levels()::get)
            .toList();
    List<String> words = used.stream().filter(ModeSample::survives).toList();
    double[] byLevel =
        text.levels().stream().mapToDouble(level -> survives(level) ? 0 : 1).toArray();
    double[] events =
        Arrays.stream(text.codes()).mapToDouble(code -> code < 0 ? 0 : byLevel[code]).toArray();
    if (!words.isEmpty()) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          "In "
              + Words.quote(text.name())
              + ", "
              + Words.list(words, 10)
              + " is read as a survivor, as a blank is.");
    } else if (Arrays.stream(events).allMatch(event -> event == 1)) {
      call.warn(
          WarningCode.EVENT_CODING,
          "Every row has a mode ("
              + Words.list(Levels.sorted(used), 10)
              + "), so every unit counts as failed. If one of"
              + " them marks survivors, empty those cells or choose "
              + LifetimeOptions.EVENT.cite()
              + ".");
    }
    return events;
  }

  private static ModeSample coded(Call call, Sample sample, TextColumn text) {
    Lifetimes lifetimes = sample.lifetimes();
    // A blank comes first, so that a row's code plus 1 is its position.
    List<String> byCode =
        Stream.concat(Stream.of(""), text.levels().stream())
            .map(level -> survives(level) ? "" : Levels.canonical(level))
            .toList();
    long[] failures = new long[byCode.size()];
    long unnamed = 0;
    long working = 0;
    for (int row = 0; row < text.size(); row++) {
      int code = text.codes()[row] + 1;
      failures[code] += lifetimes.failed(row) ? 1 : 0;
      unnamed += lifetimes.failed(row) && byCode.get(code).isEmpty() ? 1 : 0;
      working += !lifetimes.failed(row) && !byCode.get(code).isEmpty() ? 1 : 0;
    }
    if (unnamed > 0) {
      call.warn(
          WarningCode.EVENT_CODING,
          "Failures without a mode in "
              + Words.quote(text.name())
              + " ("
              + Words.count(unnamed, "row")
              + ") form the mode "
              + Words.quote(UNKNOWN)
              + ". If they belong to the other modes, those look better than they are.");
    }
    if (working > 0) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          "Survivors with a value in "
              + Words.quote(text.name())
              + " ("
              + Words.count(working, "row")
              + ") stay survivors.");
    }
    IntFunction<String> name = code -> byCode.get(code).isEmpty() ? UNKNOWN : byCode.get(code);
    List<String> names =
        Levels.sorted(
            IntStream.range(0, failures.length)
                .filter(code -> failures[code] > 0)
                .mapToObj(name)
                .distinct()
                .toList());
    Map<String, Integer> positions = new HashMap<>();
    names.forEach(mode -> positions.put(mode, positions.size()));
    Levels.warnOfSlips(
        sample.rows(),
        text.name(),
        names.stream().filter(mode -> !Numbers.placeholder(mode)).toList());
    int[] position =
        IntStream.range(0, failures.length)
            .map(code -> positions.getOrDefault(name.apply(code), -1))
            .toArray();
    int[] modes = new int[text.size()];
    Arrays.setAll(modes, row -> lifetimes.failed(row) ? position[text.codes()[row] + 1] : -1);
    return new ModeSample(sample, names, modes);
  }
}
