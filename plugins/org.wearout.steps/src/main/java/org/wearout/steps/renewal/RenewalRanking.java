package org.wearout.steps.renewal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.fit.Matrices;
import org.wearout.core.recurrent.Gains;
import org.wearout.core.recurrent.ProcessForecast;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;

/**
 * The units in service in order of priority, and those that the budget renews. Arrays are by
 * position among the units in service.
 *
 * @param order the positions from the highest priority down
 */
record RenewalRanking(
    Estate estate,
    Vantage vantage,
    ProcessForecast.Units outlook,
    double[] length,
    double[] priority,
    int[] order,
    BitSet renewed,
    double spent) {
  static final Port PORT =
      Port.table(
              "ranking",
              "Ranking",
              "The register's units in service, with their rank (1 is the most urgent), expected failures and chance of at least one within the horizon, expected failures per length,"
                  + " priority (expected failures times consequence, per cost or length), whether the budget renews them, their age and past failures, and frailty:"
                  + " how many times as often as similar units they fail, judging by their own record.")
          .extending(RegisterOptions.REGISTER);
  static final Port SHORTLIST =
      Port.table(
              "shortlist",
              "Shortlist",
              "The units that the budget renews, in order of rank. With no budget, the first 100. With no column for them, the cost is the length and the consequence is 1.")
          .listing(RegisterOptions.REGISTER);
  static final Schema COLUMNS =
      new Schema(
          List.of(
              new Field("rank", ColumnType.WHOLE),
              new Field("expected_failures", ColumnType.NUMBER),
              new Field("failure_probability", ColumnType.NUMBER),
              new Field("failures_per_length", ColumnType.NUMBER),
              new Field("priority", ColumnType.NUMBER),
              new Field("renew", ColumnType.BOOLEAN),
              new Field("age", ColumnType.NUMBER),
              new Field("past_failures", ColumnType.WHOLE),
              new Field("frailty", ColumnType.NUMBER)));
  static final Layout<Entry> LISTED =
      Layout.<Entry>of()
          .whole("rank", Entry::rank)
          .text("id", Entry::id)
          .text("group", Entry::group)
          .number("length", Entry::length)
          .number("age", Entry::age)
          .whole("past_failures", Entry::past)
          .number("expected_failures", Entry::expected)
          .number("failure_probability", Entry::chance)
          .number("priority", Entry::priority)
          .number("cost", Entry::cost)
          .number("consequence", Entry::consequence);

  private static final int LISTED_WITHOUT_BUDGET = 100;

  /** Past this share of the budget, the rest is not filled with small units of low rank. */
  private static final double SPENT_ENOUGH = 0.99;

  /** A line of the shortlist. */
  record Entry(
      int rank,
      String id,
      String group,
      double length,
      double age,
      int past,
      double expected,
      double chance,
      double cost,
      double consequence,
      double priority) {}

  static RenewalRanking of(Estate estate, Vantage vantage, double budget, Progress progress) {
    ProcessForecast.Units outlook = vantage.forecast().units(vantage.serving(), progress);
    double[] cost = vantage.serving(estate.cost());
    double[] priority = new double[cost.length];
    Arrays.setAll(
        priority, i -> outlook.expected()[i] * estate.consequence()[vantage.unit(i)] / cost[i]);
    int[] order = Gains.descending(priority);
    BitSet renewed = new BitSet();
    double spent = 0;
    for (int i : order) {
      if (spent + cost[i] <= budget * (1 + 1e-12)) {
        spent += cost[i];
        renewed.set(i);
      } else if (spent >= SPENT_ENOUGH * budget) {
        break;
      }
    }
    return new RenewalRanking(
        estate,
        vantage,
        outlook,
        vantage.serving(estate.length()),
        priority,
        order,
        renewed,
        spent);
  }

  /** The register's rows that are ranked. */
  int[] rows() {
    return IntStream.range(0, order.length).map(i -> estate.rows()[vantage.unit(i)]).toArray();
  }

  Frame frame() {
    double[] rank = new double[order.length];
    for (int r = 0; r < order.length; r++) {
      rank[order[r]] = r + 1;
    }
    List<double[]> values =
        List.of(
            rank,
            outlook.expected(),
            outlook.chance(),
            perLength(),
            priority,
            IntStream.range(0, order.length).mapToDouble(i -> renewed.get(i) ? 1 : 0).toArray(),
            vantage.ages(),
            vantage.pastFailures(),
            outlook.frailty());
    List<Field> fields = COLUMNS.fields();
    return new Frame(
        order.length,
        IntStream.range(0, fields.size())
            .<Column>mapToObj(
                c -> new NumberColumn(fields.get(c).name(), fields.get(c).type(), values.get(c)))
            .toList());
  }

  double[] perLength() {
    return IntStream.range(0, length.length)
        .mapToDouble(i -> outlook.expected()[i] / length[i])
        .toArray();
  }

  double renewedLength() {
    return renewed.stream().mapToDouble(i -> length[i]).sum();
  }

  /** The priority of all units in service taken as one. */
  double averagePriority() {
    double[] cost = vantage.serving(estate.cost());
    return Matrices.dot(priority, cost) / Arrays.stream(cost).sum();
  }

  List<Entry> shortlist() {
    return listedRanks().mapToObj(this::entry).toList();
  }

  /** The register's row for each line of the shortlist. */
  int[] shortlistRows() {
    return listedRanks().map(r -> estate.rows()[vantage.unit(order[r])]).toArray();
  }

  private IntStream listedRanks() {
    return IntStream.range(0, order.length)
        .filter(r -> renewed.isEmpty() ? r < LISTED_WITHOUT_BUDGET : renewed.get(order[r]));
  }

  private Entry entry(int r) {
    int i = order[r];
    int unit = vantage.unit(i);
    return new Entry(
        r + 1,
        estate.id().apply(unit),
        estate.group().apply(unit),
        length[i],
        vantage.data().now()[vantage.serving()[i]],
        vantage.data().count(vantage.serving()[i]),
        outlook.expected()[i],
        outlook.chance()[i],
        estate.cost()[unit],
        estate.consequence()[unit],
        priority[i]);
  }
}
