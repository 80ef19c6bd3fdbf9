package org.wearout.steps.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearout.core.recurrent.Gains;
import org.wearout.steps.Port;
import org.wearout.steps.table.Layout;

/**
 * The gains of the model's ranking by failures per length, and of two rules of thumb, on the same
 * failures.
 *
 * @param expected the same three on the failures that the model expected
 */
record RivalRankings(Gains model, Gains oldest, Gains past, List<Gains> expected) {
  static final Port PORT =
      Port.table(
          "backtest",
          "Backtest",
          "The share of the later failures that fell in the first 1, 5 and 10% of length, as ranked on the eve of the backtest by the model, by age (oldest), and by past failures per length (past). expected_share is what the model then expected of the same units. Empty with no backtest.");
  static final Layout<Line> LAYOUT =
      Layout.<Line>of()
          .text("ranking", Line::ranking)
          .number("length_share", Line::lengthShare)
          .number("failure_share", line -> line.gains.share(line.lengthShare))
          .whole("failures", line -> line.gains.held(line.lengthShare))
          .number("expected_share", line -> line.expected.share(line.lengthShare));
  static final List<Double> SHARES = List.of(0.01, 0.05, 0.1);

  /** The share of length that headlines speak of. */
  static final double TOP = 0.1;

  /** A row of the backtest. */
  record Line(String ranking, double lengthShare, Gains gains, Gains expected) {}

  /** Ties in past failures go to the older unit, and other ties to the earlier row. */
  static RivalRankings of(RenewalRanking ranking, double[] failures) {
    double[] length = ranking.length();
    double[] past = ranking.vantage().pastFailures();
    Arrays.setAll(past, i -> past[i] / length[i]);
    int[] byAge = Gains.descending(ranking.vantage().ages());
    List<int[]> orders =
        List.of(Gains.descending(ranking.perLength()), byAge, Gains.descending(past, byAge));
    List<Gains> seen = orders.stream().map(order -> Gains.of(order, length, failures)).toList();
    return new RivalRankings(
        seen.get(0),
        seen.get(1),
        seen.get(2),
        orders.stream()
            .map(order -> Gains.of(order, length, ranking.outlook().expected()))
            .toList());
  }

  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    SHARES.forEach(share -> lines.add(new Line("model", share, model, expected.get(0))));
    SHARES.forEach(share -> lines.add(new Line("oldest", share, oldest, expected.get(1))));
    SHARES.forEach(share -> lines.add(new Line("past", share, past, expected.get(2))));
    return lines;
  }
}
