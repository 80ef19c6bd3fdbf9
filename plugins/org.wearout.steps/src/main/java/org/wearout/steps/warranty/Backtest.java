package org.wearout.steps.warranty;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wearout.core.warranty.Projection;
import org.wearout.core.warranty.Returns;
import org.wearout.core.warranty.Stock;
import org.wearout.steps.Call;
import org.wearout.steps.forecast.Period;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.Layout;

/**
 * One of the last periods, as it was forecast without them, and its returns and those up to its
 * end.
 */
record Backtest(Period forecast, double actual, double actualTotal) {
  /** Fewer returns than this make no forecast worth testing. */
  private static final int LEAST_RETURNS = 5;

  static final Layout<Backtest> LAYOUT =
      Layout.<Backtest>of()
          .and(Period.LAYOUT, Backtest::forecast)
          .whole("actual", Backtest::actual)
          .whole("actual_cumulative", Backtest::actualTotal);

  /**
   * It is empty if the earlier records are too few. The shipments of the tested periods are taken
   * as known.
   */
  static List<Backtest> of(Call call, Outlook outlook) {
    Book book = outlook.book();
    int periods = call.get(WarrantyOptions.BACKTEST);
    int first = -call.get(WarrantyOptions.UNREPORTED) - periods;
    int back = -book.ticksTo(first);
    Returns earlier = book.returns().earlier(back);
    if (periods == 0 || earlier.total() < LEAST_RETURNS) {
      return List.of();
    }
    double[] recent = book.returns().recent();
    IntToDoubleFunction since = k -> recent[-book.ticksTo(first + k)];
    IntUnaryOperator end = k -> back + book.ticksTo(first + k);
    Stock stock = earlier.working().merged(book.cover().lastTick());
    return Outlook.fit(call, earlier.tally(book.cover()), outlook.law().family())
        .map(law -> new Projection(law, book.returns().oldest()))
        .map(
            projection ->
                IntStream.rangeClosed(1, periods)
                    .mapToObj(
                        k ->
                            new Backtest(
                                Period.of(
                                    k,
                                    projection.count(
                                        stock, end.applyAsInt(k - 1), end.applyAsInt(k)),
                                    projection.count(stock, 0, end.applyAsInt(k)),
                                    call.get(Inference.LEVEL)),
                                since.applyAsDouble(k - 1) - since.applyAsDouble(k),
                                since.applyAsDouble(0) - since.applyAsDouble(k)))
                    .toList())
        .orElse(List.of());
  }
}
