package org.wearout.core.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;

/** Many of {@link Spell}, by column. The two flags are 1 or 0. */
public record Spells(
    double[] entry,
    double[] weight,
    double[] chance,
    double[] time,
    double[] failed,
    double[] expected,
    double[] shared) {

  public static Spells of(List<Spell> spells) {
    Function<ToDoubleFunction<Spell>, double[]> column =
        of -> spells.stream().mapToDouble(of).toArray();
    return new Spells(
        column.apply(Spell::entry),
        column.apply(Spell::weight),
        column.apply(Spell::chance),
        column.apply(Spell::time),
        column.apply(spell -> spell.failed() ? 1 : 0),
        column.apply(Spell::expected),
        column.apply(spell -> spell.shared() ? 1 : 0));
  }

  /** The parts, end to end. */
  public static Spells joined(List<Spells> parts) {
    return byColumn(column -> Order.joined(parts.stream().map(column).toList()));
  }

  private static Spells byColumn(Function<Function<Spells, double[]>, double[]> make) {
    return new Spells(
        make.apply(Spells::entry),
        make.apply(Spells::weight),
        make.apply(Spells::chance),
        make.apply(Spells::time),
        make.apply(Spells::failed),
        make.apply(Spells::expected),
        make.apply(Spells::shared));
  }

  public int size() {
    return weight.length;
  }

  Spells select(int[] rows) {
    return byColumn(column -> Order.take(column.apply(this), rows));
  }

  Spells lasting(double[] times) {
    return new Spells(entry, weight, chance, times, failed, expected, shared);
  }

  boolean failed(int spell) {
    return failed[spell] == 1;
  }

  /** Whether the watch ended before the horizon with the units still working. */
  boolean cutShort(int spell, double horizon) {
    return !failed(spell) && time[spell] < horizon;
  }

  double units() {
    return Arrays.stream(weight).sum();
  }

  /** The weight of the spells that pass a test. */
  double units(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).mapToDouble(i -> weight[i]).sum();
  }

  /** The weighted sum of a column. */
  double total(double[] values) {
    return IntStream.range(0, size()).mapToDouble(i -> weight[i] * values[i]).sum();
  }

  double meanChance() {
    return total(chance) / units();
  }
}
