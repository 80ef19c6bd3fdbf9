package org.wearout.steps.warranty;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.warranty.Cover;
import org.wearout.core.warranty.Returns;
import org.wearout.core.warranty.Stock;
import org.wearout.steps.Call;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.Rows;
import org.wearout.steps.register.UnitLog;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/** Reads a chart with a row for each lot and a column of returns for each calendar period. */
final class NevadaChart {
  private static final Pattern YEAR_AND_MONTH = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])");

  private final Call call;
  private final Rows rows;
  private final List<String> columns;
  private final String lot;

  private NevadaChart(Call call) {
    this.call = call;
    columns = call.get(WarrantyOptions.RETURNS);
    lot = call.get(WarrantyOptions.LOT);
    rows =
        Rows.load(
            call,
            WarrantyOptions.TABLE,
            Stream.concat(Stream.of(lot, call.get(WarrantyOptions.SHIPPED)), columns.stream())
                .toList());
  }

  static Book read(Call call) {
    return new NevadaChart(call).read();
  }

  private Book read() {
    int[] starts = starts();
    double[] shipped = Book.units(rows, call.get(WarrantyOptions.SHIPPED));
    double[] sums = new double[rows.size()];
    for (int c = 0; c < columns.size(); c++) {
      int period = c + 1;
      double[] cells = rows.numbers(columns.get(c));
      String name = Words.quote(columns.get(c));
      rows.reject(
          row -> cells[row] < 0 || (!Double.isNaN(cells[row]) && !Weights.isCount(cells[row])),
          name + " is negative, or not a whole number of returns");
      rows.reject(
          row -> cells[row] > 0 && period <= starts[row],
          name
              + " holds returns from before the lot was shipped; the columns must be calendar periods, not ages, from the one after the first lot");
      Arrays.setAll(sums, row -> sums[row] + (cells[row] > 0 ? cells[row] : 0));
    }
    rows.reject(
        row -> sums[row] > shipped[row],
        "more units came back than "
            + Words.quote(call.get(WarrantyOptions.SHIPPED))
            + " says were shipped");
    rows.finish();

    checkFirstColumn(starts);

    int[] kept = rows.kept();
    Cover cover = new Cover(1, 0, WarrantyOptions.length(call), WarrantyOptions.usage(call));
    TextColumn names =
        lot.isEmpty()
            ? TextColumn.of(
                "", Arrays.stream(kept).mapToObj(row -> String.valueOf(starts[row] + 1)).toList())
            : rows.column(lot).select(kept).asText();
    Levels.Coded lots =
        Book.lots(names, Arrays.stream(kept).mapToDouble(row -> starts[row]).toArray());
    Stock stock =
        new Stock(
            Arrays.stream(kept).map(row -> columns.size() - starts[row]).toArray(),
            new int[kept.length],
            lots.codes(),
            rows.kept(shipped));
    Optional<PeriodNames> calendar = PeriodNames.of(columns);
    calendar.ifPresent(this::checkSteps);
    return new Book(
        returns(stock, starts, cover),
        cover,
        lots.names(),
        period -> period,
        period -> calendar.map(named -> named.lastDay(period)).orElse(Double.NaN),
        calendar.flatMap(PeriodNames::span).map(WarrantyOptions.Span::id).orElse("period"),
        Book.Price.fixed(call),
        kept.length,
        rows.excluded());
  }

  /**
   * Columns from before the first lot, as when old lots were filtered out, would add to every age.
   * They show as empty cells at the start of every lot. In a chart that never writes 0, so do ages
   * at which nothing came back.
   */
  private void checkFirstColumn(int[] starts) {
    int empty = columns.size();
    boolean zeros = false;
    for (int c = 0; c < columns.size(); c++) {
      double[] cells = rows.numbers(columns.get(c));
      for (int row : rows.kept()) {
        if (c >= starts[row] && !Double.isNaN(cells[row])) {
          empty = Math.min(empty, c - starts[row]);
          zeros |= cells[row] == 0;
        }
      }
    }
    String advice =
        " If the columns begin before the first lot, every age is too high: let "
            + WarrantyOptions.RETURNS.cite()
            + " begin with the period after the first lot.";
    if (namedBeforeTheFirstLot()) {
      throw new RefusalException(
          "The column " + Words.quote(columns.get(0)) + " is earlier than every lot." + advice);
    }
    if (empty > 0 && empty < columns.size()) {
      String fact = "Every lot is empty for its first " + Words.count(empty, "period") + ".";
      if (zeros) {
        throw new RefusalException(fact + advice + " If nothing came back then, write 0.");
      }
      call.warn(WarningCode.DATE_READING, fact + advice);
    }
  }

  /** A column that is missing or out of place moves the ages of all the returns after it. */
  private void checkSteps(PeriodNames calendar) {
    calendar
        .firstBreak()
        .ifPresent(
            at ->
                call.warn(
                    WarningCode.DATE_READING,
                    "Under "
                        + WarrantyOptions.RETURNS.cite()
                        + ", "
                        + Words.quote(columns.get(at))
                        + " comes after "
                        + Words.quote(columns.get(at - 1))
                        + ", but the columns are taken as consecutive periods. If one is missing or out of order, the ages and the forecast are wrong."));
  }

  private boolean namedBeforeTheFirstLot() {
    String first = columns.get(0);
    return !lot.isEmpty()
        && YEAR_AND_MONTH.matcher(first).matches()
        && Arrays.stream(rows.kept())
            .mapToObj(rows.column(lot)::text)
            .allMatch(
                name ->
                    YEAR_AND_MONTH.matcher(name).lookingAt()
                        && name.substring(0, first.length()).compareTo(first) > 0);
  }

  private Returns returns(Stock stock, int[] starts, Cover cover) {
    IntStream.Builder owners = IntStream.builder();
    IntStream.Builder ticks = IntStream.builder();
    DoubleStream.Builder counts = DoubleStream.builder();
    int[] kept = rows.kept();
    int last = cover.lastTick();
    int blanks = 0;
    int zeros = 0;
    double late = 0;
    for (int c = 0; c < columns.size(); c++) {
      double[] cells = rows.numbers(columns.get(c));
      for (int i = 0; i < kept.length; i++) {
        double cell = cells[kept[i]];
        int age = c + 1 - starts[kept[i]];
        if (age > last) {
          late += cell > 0 ? cell : 0;
        } else if (cell > 0) {
          owners.add(i);
          ticks.add(age);
          counts.add(cell);
        } else if (age > 0 && stock.units()[i] > 0) {
          blanks += Double.isNaN(cell) ? 1 : 0;
          zeros += cell == 0 ? 1 : 0;
        }
      }
    }
    if (blanks > 0) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          "The chart has "
              + Words.count(blanks, "empty cell")
              + " within the warranty, read as no returns."
              + (zeros > 0 ? " Other cells hold 0, so check that nothing is missing." : ""));
    }
    if (late > 0) {
      call.warn(
          WarningCode.ROWS_LEFT_OUT,
          Words.count(late, "return")
              + " came after the warranty's end, and neither the fit nor the forecast counts such.");
    }
    return new Returns(
        stock, owners.build().toArray(), ticks.build().toArray(), counts.build().toArray());
  }

  /** For each row, how many periods after the first lot it was shipped. */
  private int[] starts() {
    int[] kept = rows.kept();
    int[] starts = new int[rows.size()];
    Optional<double[]> periods =
        lot.isEmpty() || kept.length == 0
            ? Optional.empty()
            : periods(rows.column(lot).select(kept));
    for (int i = 0; i < kept.length; i++) {
      starts[kept[i]] = periods.isPresent() ? (int) periods.get()[i] : i;
    }
    return starts;
  }

  /**
   * The periods that the lots' names tell, if they are numbers of periods, or dates, that fit the
   * chart.
   */
  private Optional<double[]> periods(Column names) {
    if (names instanceof NumberColumn numbers && names.type() != ColumnType.DATE) {
      double[] values = numbers.values();
      boolean months =
          Arrays.stream(values)
              .allMatch(v -> v > 190_000 && v < 220_000 && v % 100 >= 1 && v % 100 <= 12);
      return fitting(
          months
              ? Arrays.stream(values).map(v -> 12 * Math.floor(v / 100) + v % 100).toArray()
              : values,
          false);
    }
    if (IntStream.range(0, names.size())
        .allMatch(row -> YEAR_AND_MONTH.matcher(names.text(row)).matches())) {
      return fitting(
          IntStream.range(0, names.size())
              .mapToObj(names::text)
              .map(YearMonth::parse)
              .mapToDouble(month -> 12 * month.getYear() + month.getMonthValue())
              .toArray(),
          true);
    }
    if (!names.text(0).matches("(?i)(\\d{1,4}|[a-z]{3,9})[-/. ].*\\d")) {
      return Optional.empty();
    }
    double[] days;
    try {
      days = UnitLog.days(call, names);
    } catch (RefusalException e) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          "The rows are taken as consecutive periods, since the lots could not be read as dates. "
              + e.getMessage());
      return Optional.empty();
    }
    if (!Arrays.stream(days).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    double[] months = Arrays.stream(days).map(day -> SalesAndClaims.month((int) day)).toArray();
    return fitting(
        Arrays.stream(months).distinct().count() == Arrays.stream(days).distinct().count()
            ? months
            : days,
        true);
  }

  /** Dates are counted in their least step. */
  private Optional<double[]> fitting(double[] values, boolean dates) {
    double[] distinct = Arrays.stream(values).distinct().sorted().toArray();
    double step =
        dates
            ? IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .min()
                .orElse(1)
            : 1;
    double[] periods = Arrays.stream(values).map(value -> (value - distinct[0]) / step).toArray();
    int most = Math.max(columns.size(), distinct.length - 1);
    boolean fit =
        Arrays.stream(periods).allMatch(period -> period == Math.rint(period) && period <= most);
    if (!fit && dates) {
      call.warn(
          WarningCode.DATE_READING,
          "The dates in "
              + Words.quote(lot)
              + " do not step as the columns of returns do, so the rows are taken as consecutive periods. Check that no period lacks its row or its column.");
    }
    return fit ? Optional.of(periods) : Optional.empty();
  }
}
