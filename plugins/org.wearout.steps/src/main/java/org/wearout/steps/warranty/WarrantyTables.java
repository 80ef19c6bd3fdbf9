package org.wearout.steps.warranty;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.Quantity;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.core.warranty.ReturnLaw;
import org.wearout.core.warranty.Stock;
import org.wearout.steps.forecast.Period;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.table.Layout;

/** The Warranty Forecast's tables. */
final class WarrantyTables {
  /** All that a run found, with the confidence of the reserve and the level of the limits. */
  record Run(
      Outlook outlook, List<Lot> lots, List<Backtest> backtest, double confidence, double level) {
    double price() {
      return outlook.book().price().mean();
    }

    double shipped() {
      return lots.stream().mapToDouble(Lot::shipped).sum();
    }

    /** The whole of the backtest. */
    Optional<Backtest> tested() {
      return backtest.stream().reduce((earlier, later) -> later);
    }
  }

  /** A row of a table, with its run. */
  record Row<T>(Run run, T item) {}

  /** A lot's returns in one coming period. */
  record Cell(String lot, int period, double expected, double price) {}

  static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .whole("rows", run -> run.outlook().book().rows())
          .whole("units", Run::shipped)
          .whole("events", run -> run.outlook().settled().total())
          .whole("excluded", run -> run.outlook().book().excluded())
          .text("distribution", run -> Distribution.of(run.outlook().law().family()).id())
          .number("log_likelihood", run -> run.outlook().law().logLikelihood())
          .number("expected", run -> run.outlook().last().total().mean())
          .number("lower", run -> run.outlook().last().totalLimits().lower())
          .number("upper", run -> run.outlook().last().totalLimits().upper())
          .number("expected_cost", run -> run.price() * run.outlook().last().total().mean())
          .number("outstanding_returns", run -> run.outlook().stillToCome())
          .number("reserve_returns", run -> run.outlook().reserveReturns(run.confidence()))
          .number("reserve", run -> run.outlook().reserve(run.confidence()))
          .whole("lots_marked", run -> (double) run.lots().stream().filter(Lot::marked).count())
          .number(
              "backtest_expected",
              run -> run.tested().map(test -> test.forecast().total().mean()).orElse(Double.NaN))
          .number(
              "backtest_actual", run -> run.tested().map(Backtest::actualTotal).orElse(Double.NaN));

  static final Layout<Row<Period>> FORECAST =
      Layout.<Row<Period>>of()
          .and(Period.LAYOUT, Row::item)
          .number("cost", row -> row.run().price() * row.item().own().mean())
          .number("cumulative_cost", row -> row.run().price() * row.item().total().mean())
          .date(
              "period_end",
              row -> row.run().outlook().book().days().applyAsDouble(row.item().number()));

  static final Layout<Row<Lot>> LOTS =
      Layout.<Row<Lot>>of()
          .and(
              Layout.<Lot>of()
                  .text("lot", Lot::name)
                  .whole("shipped", Lot::shipped)
                  .whole("returned", Lot::returned)
                  .number("usual_returns", Lot::usual)
                  .number("ratio", Lot::ratio)
                  .number("p_value", Lot::pValue)
                  .flag("marked", Lot::marked)
                  .number("expected", lot -> lot.coming().mean()),
              Row::item)
          .number("lower", row -> row.item().coming().quantile((1 - row.run().level()) / 2))
          .number("upper", row -> row.item().coming().quantile((1 + row.run().level()) / 2))
          .number("cost", row -> row.run().price() * row.item().coming().mean());

  static final Layout<Cell> CELLS =
      Layout.<Cell>of()
          .text("lot", Cell::lot)
          .whole("period", Cell::period)
          .number("expected", Cell::expected)
          .number("cost", cell -> cell.price() * cell.expected());

  private WarrantyTables() {}

  static <T> List<Row<T>> rows(Run run, List<T> items) {
    return items.stream().map(item -> new Row<>(run, item)).toList();
  }

  static List<Cell> cells(Run run, Progress progress) {
    Outlook outlook = run.outlook();
    Book book = outlook.book();
    Stock working = outlook.settled().working();
    List<double[]> means =
        Parallel.map(
            outlook.periods().size(),
            progress,
            k ->
                outlook
                    .projection()
                    .means(
                        working,
                        book.lots().size(),
                        outlook.lag() + book.ticksTo(k),
                        outlook.lag() + book.ticksTo(k + 1)));
    return IntStream.range(0, book.lots().size())
        .boxed()
        .flatMap(
            lot ->
                IntStream.range(0, means.size())
                    .mapToObj(
                        k -> new Cell(book.lots().get(lot), k + 1, means.get(k)[lot], run.price())))
        .toList();
  }

  static List<Estimate> estimates(Run run) {
    ReturnLaw law = run.outlook().law();
    EstimatedLife life = EstimatedLife.wald(law.parameters(), law.covariance(), law.family()::life);
    Stream<Quantity> use =
        law.cover().usage().limited()
            ? Stream.of(Quantity.other("usage_share", p -> p[2], share -> share))
            : Stream.empty();
    return Stream.concat(Quantity.parameters(law.family()).stream(), use)
        .map(
            quantity ->
                new Estimate(
                    "",
                    quantity.name(),
                    life.estimate(quantity),
                    life.limits(quantity, run.level()),
                    false))
        .toList();
  }
}
