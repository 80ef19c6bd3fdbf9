package org.wearout.core.lifetimes;

/**
 * How a unit that is dead on arrival is held. A unit is at risk only after its entry, so an exit at
 * age 0 is held as an instant later, before every other age, and is shown as 0 again.
 */
public final class AgeZero {
  /** The age that stands for 0. */
  public static final double INSTANT = 1e-200;

  /** An instant stays below this when a time ratio stretches it. */
  private static final double LONGEST = 1e-110;

  private AgeZero() {}

  /** Whether an age stands for 0. */
  public static boolean is(double age) {
    return age > 0 && age <= LONGEST;
  }

  /** An age as its user gave it. */
  public static double shown(double age) {
    return is(age) ? 0 : age;
  }

  /** The age at which to look up a curve, so that failures on arrival count at age 0. */
  public static double passed(double age) {
    return age >= 0 && age < LONGEST ? LONGEST : age;
  }
}
