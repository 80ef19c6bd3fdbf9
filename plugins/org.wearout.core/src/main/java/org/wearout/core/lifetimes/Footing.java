package org.wearout.core.lifetimes;

/**
 * What a step curve has to know of its data, beyond its steps.
 *
 * @param grain the grid of the failure ages, as the user measures them
 * @param units how many units there were; infinite if that is not known
 * @param fewFrom after this age of the curve, fewer than {@link ThinRisk#FEW} units are at risk
 * @param bareFrom after this one, fewer than {@link #BARE} are
 */
public record Footing(Grain grain, double units, double fewFrom, double bareFrom) {
  /** A step among fewer units than this tells nothing of when a share has failed. */
  public static final int BARE = 3;

  public Footing {
    if (!(units >= 0 && fewFrom >= 0 && bareFrom >= fewFrom)) {
      throw new IllegalArgumentException("Impossible footing");
    }
  }

  /** That of a curve of these units. A row counts as at least one unit. */
  public static Footing of(Lifetimes lifetimes, Grain grain) {
    // The latest exits, descending.
    double[] latest = new double[ThinRisk.FEW];
    double units = 0;
    for (int i = 0; i < lifetimes.size(); i++) {
      double exit = lifetimes.exit(i);
      double count = lifetimes.weight()[i] > 1 ? lifetimes.weight()[i] : 1;
      units += count;
      for (; count >= 1 && exit > latest[latest.length - 1]; count--) {
        int at = latest.length - 1;
        for (; at > 0 && latest[at - 1] < exit; at--) {
          latest[at] = latest[at - 1];
        }
        latest[at] = exit;
      }
    }
    return new Footing(grain, units, latest[ThinRisk.FEW - 1], latest[BARE - 1]);
  }

  /** As much as the ages of a curve's steps show, which is their grain. */
  public static Footing ofSteps(double[] ages) {
    double unknown = Double.POSITIVE_INFINITY;
    return new Footing(Grain.ofSteps(ages), unknown, unknown, unknown);
  }

  /** The same with the grain of a larger sample, if that shows one. */
  public Footing preferring(Grain pooled) {
    return pooled.coarse() ? new Footing(pooled, units, fewFrom, bareFrom) : this;
  }
}
