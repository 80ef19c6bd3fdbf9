package org.wearout.core.repair;

/**
 * What a repair does to a unit's virtual age v, after a run of length x (Kijima 1989). With q = 0
 * the unit is as good as new, and with q = 1 as bad as old.
 */
public enum Restoration {
  /** q = 1: the power-law process of Crow-AMSAA. */
  AS_OLD,
  /** q = 0: a renewal process. */
  AS_NEW,
  /** v becomes v + qx. */
  KIJIMA_1,
  /** v becomes q(v + x). */
  KIJIMA_2;

  /** Takes the stretches between a unit's repairs. */
  @FunctionalInterface
  interface Runs {
    /** A run from a real and a virtual age. Only a unit's last does not end in a repair. */
    void add(int unit, double age, double virtual, double length, boolean repaired);
  }

  /** Whether q is estimated. */
  public boolean free() {
    return this == KIJIMA_1 || this == KIJIMA_2;
  }

  double after(double virtual, double run, double q) {
    return this == KIJIMA_2 ? q * (virtual + run) : virtual + q * run;
  }

  /**
   * Goes through every run. A unit that came under watch late is taken to have been repaired just
   * then. That is not known, so unless {@code all} are asked for, its first run is passed over.
   */
  void walk(Histories data, double q, boolean all, Runs runs) {
    double[] ages = data.ages();
    for (int unit = 0; unit < data.units(); unit++) {
      double age = data.entry()[unit];
      double virtual = q * age;
      boolean known = all || age == 0;
      for (int k = data.starts()[unit]; k < data.starts()[unit + 1]; k++) {
        if (known) {
          runs.add(unit, age, virtual, ages[k] - age, true);
        }
        known = true;
        virtual = after(virtual, ages[k] - age, q);
        age = ages[k];
      }
      if (known) {
        runs.add(unit, age, virtual, Math.max(0, data.end()[unit] - age), false);
      }
    }
  }
}
