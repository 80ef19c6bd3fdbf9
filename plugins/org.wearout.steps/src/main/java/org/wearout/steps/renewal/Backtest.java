package org.wearout.steps.renewal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.fit.Limits;
import org.wearout.core.recurrent.FailureTally;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.plan.PlanYears;
import org.wearout.steps.register.Days;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.Layout;

/**
 * How a plan made on an earlier day would have fared. The lines are each year and then the total.
 */
record Backtest(Vantage vantage, RivalRankings rivals, List<Line> lines) {
  static final Port COUNTS =
      Port.table(
          "backtest_forecast",
          "Backtest forecast",
          "The failures forecast on the eve of the backtest, with prediction limits, beside the actual failures of the same units. Empty with no backtest.");
  static final Layout<Line> LAYOUT =
      Layout.<Line>of()
          .text("period", Line::period)
          .date("from", Line::from)
          .date("to", Line::to)
          .number("expected", Line::expected)
          .number("lower", line -> line.limits.lower())
          .number("upper", line -> line.limits.upper())
          .whole("actual", Line::actual);

  /** The forecast and the outcome of a period. */
  record Line(String period, int from, int to, double expected, Limits limits, int actual) {
    boolean held() {
      return limits.lower() <= actual && actual <= limits.upper();
    }
  }

  static Backtest run(Call call, Estate estate, int from, Progress progress) {
    Register register = estate.register();
    FailureHistory history = estate.history();
    int cut = from - 1;
    if (Days.year(cut) == Days.year(from)
        && estate.count(
                (row, k) ->
                    history.yearOnly(row, k) && Days.year(history.day(row, k)) == Days.year(from))
            > 0) {
      throw new RefusalException(
          "Some failures of "
              + Days.year(from)
              + " are known only by their year, so "
              + PlannerOptions.BACKTEST_FROM.cite()
              + " cannot divide that year. Give a whole year.");
    }
    PlanYears years = new PlanYears(cut, register.window().end());
    Vantage vantage = Vantage.of(call, estate, years, progress.part(0, 0.8));
    int size = vantage.serving().length;
    // Nobody could foresee a removal, so it shortens a unit's part in the count but does not touch
    // its rank.
    // A removal that a failure brings about is part of what is forecast.
    BitSet scrapped =
        vantage.scrapping().isTheRule()
            ? Scrapping.of(estate, years.last(), call.connected(RegisterOptions.FAILURES)).ended()
            : new BitSet();
    FailureTally tally =
        vantage
            .forecast()
            .tally(
                vantage.serving(),
                i -> {
                  int row = estate.rows()[vantage.units()[i]];
                  return ((scrapped.get(row) ? years.last() : register.until(row)) - cut)
                      / Days.PER_YEAR;
                },
                progress.silent());
    List<Line> lines = new ArrayList<>();
    for (int h = 0; h <= tally.periods(); h++) {
      int first = years.from(h);
      int last = years.to(h);
      progress.check();
      lines.add(
          new Line(
              years.name(h),
              first,
              last,
              tally.expected(h),
              tally.limits(h, call.get(Inference.LEVEL)),
              IntStream.range(0, size)
                  .map(i -> estate.failures(vantage.unit(i), first - 1, last))
                  .sum()));
    }
    if (Double.isNaN(lines.get(tally.periods()).limits().upper())) {
      throw new RefusalException(
          "No forecast can be made from the few failures up to "
              + Days.text(cut)
              + ". Set "
              + PlannerOptions.BACKTEST_FROM.cite()
              + " later.");
    }
    double[] later =
        IntStream.range(0, size)
            .mapToDouble(i -> estate.failures(vantage.unit(i), cut, years.last()))
            .toArray();
    return new Backtest(
        vantage,
        RivalRankings.of(RenewalRanking.of(estate, vantage, 0, progress.silent()), later),
        List.copyOf(lines));
  }

  Line total() {
    return lines.get(lines.size() - 1);
  }
}
