package org.wearout.core.warranty;

/**
 * How long a unit is covered, and how ticks become ages in periods. A return in tick k lies between
 * the ages of ticks k - 1 and k.
 *
 * @param offset 0.5 if the tick of the sale is the first, of which a unit sees half on average;
 *     otherwise 0
 * @param length in periods; infinite if there is no end
 */
public record Cover(double ticksPerPeriod, double offset, double length, Usage usage) {
  /** Later than any tick, and safe to add to one. */
  public static final int NEVER = Integer.MAX_VALUE / 4;

  /** The covered age at the end of a tick. */
  public double age(int tick) {
    return Math.max(0, Math.min(length, (tick - offset) / ticksPerPeriod));
  }

  /** The tick in which an age is reached. */
  public int tickOf(double age) {
    return (int) Math.min(NEVER, Math.ceil(age * ticksPerPeriod + offset - 1e-9));
  }

  public int lastTick() {
    return tickOf(length);
  }

  /** The same cover, ending at another age. */
  public Cover until(double age) {
    return new Cover(ticksPerPeriod, offset, age, usage);
  }

  /** The last tick in which a unit of a kind can be covered. */
  int lastTick(int kind) {
    return Math.min(lastTick(), tickOf(usage.limit() / usage.rates()[kind][0]));
  }
}
