package org.wearout.steps.warranty;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.warranty.Cover;
import org.wearout.core.warranty.Returns;
import org.wearout.core.warranty.Stock;
import org.wearout.core.warranty.Usage;
import org.wearout.steps.Call;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.Rows;
import org.wearout.steps.register.Dates;
import org.wearout.steps.register.Days;
import org.wearout.steps.register.UnitLog;
import org.wearout.steps.register.Window;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/** Reads dated sales and claims. Time runs in days, or in months if either table has only those. */
final class SalesAndClaims {
  /** More of the claims than this share cannot be left out without a bias that matters. */
  private static final double MANY = 0.1;

  private static final int DATES_TRIED = 2000;

  private final Call call;
  private final Rows sales;
  private final Rows claims;
  private final Dates sold;
  private final Dates claimed;
  private final int months;
  private final boolean monthly;

  /** The first day of the forecast. */
  private final LocalDate start;

  private SalesAndClaims(Call call) {
    this.call = call;
    sales =
        Rows.load(
            call,
            WarrantyOptions.TABLE,
            Stream.of(
                    WarrantyOptions.ID,
                    WarrantyOptions.SOLD,
                    WarrantyOptions.SHIPPED,
                    WarrantyOptions.LOT,
                    WarrantyOptions.USAGE_RATE)
                .map(call::get)
                .toList());
    claims =
        Rows.load(
            call,
            WarrantyOptions.CLAIMS,
            List.of(
                WarrantyOptions.claimId(call),
                call.get(WarrantyOptions.CLAIMED),
                call.get(WarrantyOptions.CLAIM_COST)));
    Window window = Window.open(call.settings());
    sold = dates(sales, call.get(WarrantyOptions.SOLD), window);
    claimed = dates(claims, call.get(WarrantyOptions.CLAIMED), window);
    months = call.get(WarrantyOptions.PERIOD).months();
    monthly = byMonth(sold) || byMonth(claimed);
    LocalDate next = LocalDate.ofEpochDay(window.end() + 1L);
    start = monthly ? next.withDayOfMonth(1) : next;
  }

  static Book read(Call call) {
    return new SalesAndClaims(call).read();
  }

  private Dates dates(Rows rows, String name, Window window) {
    Dates dates = Dates.read(call, rows.column(name), window);
    rows.drop(row -> !dates.known(row), "no date in " + Words.quote(name));
    rows.reject(
        row -> dates.kind(row) == Dates.Kind.YEAR,
        Words.quote(name) + " holds only a year, and a warranty needs at least the month");
    return dates;
  }

  /**
   * Whether nearly all dates are the first, the 15th or the last of a month, as those that stand
   * for a month are.
   */
  private static boolean byMonth(Dates dates) {
    List<LocalDate> some =
        IntStream.iterate(0, row -> row < dates.size(), row -> row + dates.size() / DATES_TRIED + 1)
            .filter(dates::known)
            .mapToObj(row -> LocalDate.ofEpochDay(dates.latest(row)))
            .toList();
    return Stream.<Predicate<LocalDate>>of(
            day -> day.getDayOfMonth() == 1,
            day -> day.getDayOfMonth() == 15,
            day -> day.getDayOfMonth() == day.lengthOfMonth())
        .anyMatch(rule -> some.stream().filter(rule).count() > 0.9 * some.size());
  }

  /** The months from year 0 to that of a day. */
  static int month(int day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    return 12 * date.getYear() + date.getMonthValue() - 1;
  }

  private int time(int day) {
    return monthly ? month(day) : day;
  }

  private int firstDay(int period) {
    return (int) start.plusMonths((long) (period - 1) * months).toEpochDay();
  }

  private Book read() {
    String id = call.get(WarrantyOptions.ID);
    UnitLog index = new UnitLog(sales.column(id));
    sales.dropMissing(id);
    sales.reject(
        index.duplicates()::get, "the id in " + Words.quote(id) + " is also that of another sale");
    double[] units = Book.units(sales, call.get(WarrantyOptions.SHIPPED));
    sales.drop(row -> units[row] == 0, "no units");
    int now = time(firstDay(1));
    int[] ages =
        IntStream.range(0, sales.size())
            .map(row -> sales.inUse(row) ? now - time(sold.latest(row)) : 0)
            .toArray();
    int horizon = time(firstDay(call.get(WarrantyOptions.HORIZON) + 1)) - now;
    sales.drop(row -> ages[row] <= -horizon, "sold after the last period of the forecast");
    String rate = call.get(WarrantyOptions.USAGE_RATE);
    double[] rates = rate.isEmpty() ? new double[0] : sales.numbers(rate);
    if (!rate.isEmpty()) {
      sales.reject(
          row -> !(rates[row] > 0 && Double.isFinite(rates[row])),
          Words.quote(rate)
              + " is missing or not above 0; if only some units have their use recorded, give "
              + WarrantyOptions.MEAN_USAGE.cite()
              + " instead");
    }
    sales.finish();

    int[] kept = sales.kept();
    Usage.Classed usage =
        rate.isEmpty()
            ? new Usage.Classed(WarrantyOptions.usage(call), new int[kept.length])
            : Usage.classes(
                call.get(WarrantyOptions.USAGE_LIMIT).orElseThrow(),
                sales.kept(rates),
                sales.kept(units));
    Cover cover =
        new Cover(
            monthly ? months : Days.PER_YEAR * months / 12,
            0.5,
            WarrantyOptions.length(call),
            usage.usage());
    Levels.Coded lots = lots(kept);
    Stock stock =
        new Stock(
            Arrays.stream(kept).map(row -> ages[row]).toArray(),
            usage.kinds(),
            lots.codes(),
            sales.kept(units));

    int[] owner = index.units(claims.column(WarrantyOptions.claimId(call)), call.progress());
    int[] ticks = screenClaims(owner, ages, cover, rates);
    limitRepeats(owner, ticks, units);
    Book.Price price = price();
    if (claims.excluded() > 0 && claims.kept().length > 0) {
      claims.finish("claim");
    }
    int[] used = claims.kept();
    double[] ones = new double[used.length];
    Arrays.fill(ones, 1);
    Returns returns =
        new Returns(
            stock,
            Arrays.stream(used).map(row -> Arrays.binarySearch(kept, owner[row])).toArray(),
            Arrays.stream(used).map(row -> ticks[row]).toArray(),
            ones);
    if (monthly) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          "The dates stand for whole months, so sales are taken to lie in the middle of theirs. The data end on "
              + Days.text(firstDay(1) - 1)
              + ".");
    }
    return new Book(
        returns,
        cover,
        lots.names(),
        period -> time(firstDay(period + 1)) - now,
        period -> firstDay(period + 1) - 1,
        call.get(WarrantyOptions.PERIOD).id(),
        price,
        kept.length,
        sales.excluded());
  }

  /** Gives each claim's tick of age. */
  private int[] screenClaims(int[] owner, int[] ages, Cover cover, double[] rates) {
    int dated = claims.kept().length;
    claims.drop(
        row -> owner[row] < 0 || !sales.inUse(owner[row]), "its id is not among the usable sales");
    Arrays.setAll(owner, row -> Math.max(0, owner[row]));
    int known = claims.kept().length;
    if (dated - known > MANY * dated) {
      call.warn(
          WarningCode.IDS_UNMATCHED,
          Words.number(dated - known)
              + " of "
              + Words.count(dated, "claim")
              + " match no sale, so the forecast may be far too low. Check that both tables hold the same kind of id.");
    }
    int[] ticks = new int[claims.size()];
    for (int row : claims.kept()) {
      int from = sold.latest(owner[row]);
      boolean rough =
          sold.kind(owner[row]) == Dates.Kind.MONTH || claimed.kind(row) == Dates.Kind.MONTH;
      ticks[row] = time(claimed.latest(row)) - time(from) + 1;
      ticks[row] =
          rough && month(from) == month(claimed.latest(row)) ? Math.max(1, ticks[row]) : ticks[row];
    }
    claims.reject(
        row -> ticks[row] < 1,
        "the claim's "
            + Words.quote(call.get(WarrantyOptions.CLAIMED))
            + " lies before its unit was sold");
    claims.drop(row -> ticks[row] > ages[owner[row]], "after the last day of the data");
    int due = claims.kept().length;
    claims.drop(row -> ticks[row] > cover.lastTick(), "after the warranty's end");
    claims.drop(
        row ->
            rates.length > 0
                && cover.age(ticks[row] - 1) * rates[owner[row]] >= cover.usage().limit(),
        "beyond the limit on use");
    int outside = due - claims.kept().length;
    if (outside > MANY * due) {
      call.warn(
          WarningCode.UNITS_DOUBTFUL,
          Words.number(outside)
              + " of "
              + Words.count(due, "claim")
              + " lie outside the cover, and the forecast counts none like them. If they were paid, check that the warranty length"
              + (rates.length > 0 ? " and the use per period are" : " is")
              + " in "
              + call.get(WarrantyOptions.PERIOD).id()
              + "s.");
    }
    return ticks;
  }

  /** A unit comes back once. A row of several units cannot have more claims than units. */
  private void limitRepeats(int[] owner, int[] ticks, double[] units) {
    int[] rows = claims.kept();
    int[] seen = new int[units.length];
    BitSet further = new BitSet();
    for (int i : Order.of(Arrays.stream(rows).mapToDouble(row -> ticks[row]).toArray())) {
      further.set(rows[i], ++seen[owner[rows[i]]] > units[owner[rows[i]]]);
    }
    claims.reject(
        row -> further.get(row) && units[owner[row]] > 1,
        "the claims of one sale come to more than the units shipped");
    claims.drop(further::get, "a further claim of a unit that has come back");
    if (further.cardinality() > 0.02 * rows.length) {
      call.warn(
          WarningCode.REPAIR_ASSUMED,
          "Only each unit's first claim is forecast. Further ones have added "
              + Words.percent(further.cardinality() / (double) claims.kept().length)
              + " to those so far; the Repair History forecasts them all.");
    }
  }

  private Book.Price price() {
    String name = call.get(WarrantyOptions.CLAIM_COST);
    if (name.isEmpty()) {
      return Book.Price.fixed(call);
    }
    double[] costs = claims.numbers(name);
    claims.reject(
        row -> costs[row] < 0 || Double.isInfinite(costs[row]),
        "the claim's cost " + Words.quote(name) + " is negative or infinite");
    double[] known = Arrays.stream(claims.kept(costs)).filter(Double::isFinite).toArray();
    if (known.length < claims.kept().length) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          Words.quote(name)
              + " is empty for "
              + Words.count(claims.kept().length - known.length, "claim")
              + ". The cost of a return is the mean of the others.");
    }
    return Book.Price.of(known);
  }

  private Levels.Coded lots(int[] kept) {
    double[] days = Arrays.stream(kept).mapToDouble(sold::latest).toArray();
    if (!call.get(WarrantyOptions.LOT).isEmpty()) {
      return Book.lots(sales.column(call.get(WarrantyOptions.LOT)).select(kept).asText(), days);
    }
    int[] periods = Arrays.stream(days).mapToInt(day -> month((int) day) / months).toArray();
    int first = Arrays.stream(periods).min().orElseThrow();
    List<String> names =
        IntStream.rangeClosed(first, Arrays.stream(periods).max().orElseThrow())
            .mapToObj(period -> YearMonth.of(0, 1).plusMonths((long) period * months).toString())
            .toList();
    return Book.lots(
        new TextColumn("", Arrays.stream(periods).map(period -> period - first).toArray(), names),
        days);
  }
}
