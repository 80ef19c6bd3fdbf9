package org.wearout.core.timescale;

import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;

/**
 * Lifetimes with their usage paths. Each usage is divided by the fleet's rate, so a weight is a
 * share of the ageing of a unit used at that rate, and such a unit's age on any scale is its
 * calendar age.
 */
public final class ScaleSample {
  /** The least share of age where a unit stands idle, since a scale must keep running. */
  private static final double IDLE_SHARE = 1e-6;

  private final Lifetimes lifetimes;
  private final UsagePaths paths;
  private final ScaleForm form;
  private final double[] fleetRates;
  private final PathPoints entries;
  private final PathPoints exits;
  private final boolean idle;

  /** The paths end at the exits. A multiplicative scale needs usage above 0 at every knot. */
  public ScaleSample(Lifetimes lifetimes, UsagePaths paths, ScaleForm form) {
    if (lifetimes.hasIntervals() || paths.units() != lifetimes.size()) {
      throw new IllegalArgumentException("The paths do not fit the lifetimes");
    }
    this.lifetimes = lifetimes;
    this.paths = paths;
    this.form = form;
    fleetRates = IntStream.range(0, paths.measures()).mapToDouble(this::totalRate).toArray();
    int[] units = IntStream.range(0, lifetimes.size()).toArray();
    entries = points(units, lifetimes.entry());
    exits = points(units, lifetimes.lower());
    boolean stands = false;
    for (int i = 0; i < paths.units(); i++) {
      for (int knot = paths.firstKnot(i); knot < paths.firstKnot(i + 1); knot++) {
        for (int k = 0; k < measures(); k++) {
          stands |= paths.currentRate(i, k, paths.knotAge(knot)) == 0;
          if (form == ScaleForm.MULTIPLICATIVE
              && paths.averageRate(i, k, paths.knotAge(knot)) == 0) {
            throw new IllegalArgumentException("Unit " + i + " has no usage to multiply by");
          }
        }
      }
    }
    idle = stands;
  }

  private double totalRate(int measure) {
    double usage = 0;
    double time = 0;
    for (int i = 0; i < lifetimes.size(); i++) {
      double exit = lifetimes.exit(i);
      usage += lifetimes.weight()[i] * exit * paths.averageRate(i, measure, exit);
      time += lifetimes.weight()[i] * exit;
    }
    return usage > 0 ? usage / time : 1;
  }

  /** The given units' paths at the given ages. */
  PathPoints points(int[] units, double[] ages) {
    PathPoints points = new PathPoints(form, measures(), ages);
    for (int k = 0; k < measures(); k++) {
      for (int p = 0; p < ages.length; p++) {
        if (ages[p] > 0) {
          points.set(
              p,
              k,
              paths.averageRate(units[p], k, ages[p]) / fleetRates[k],
              paths.currentRate(units[p], k, ages[p]) / fleetRates[k]);
        }
      }
    }
    return points;
  }

  public Lifetimes lifetimes() {
    return lifetimes;
  }

  public UsagePaths paths() {
    return paths;
  }

  public ScaleForm form() {
    return form;
  }

  public int measures() {
    return paths.measures();
  }

  /** All units' usage over all their ages; 1 for a measure that is 0 throughout. */
  public double fleetRate(int measure) {
    return fleetRates[measure];
  }

  PathPoints entries() {
    return entries;
  }

  PathPoints exits() {
    return exits;
  }

  /** The same lifetimes with some of the measures. */
  ScaleSample keep(int[] measures) {
    return measures.length == measures()
        ? this
        : new ScaleSample(lifetimes, paths.keep(measures), form);
  }

  /** The weights, with a trace of age where the scale would otherwise stand still. */
  double[] running(double[] weights) {
    double[] result = weights.clone();
    result[0] = Math.max(weights[0], idle ? IDLE_SHARE : 0);
    return result;
  }

  /** The lifetimes measured on a scale. */
  public Lifetimes on(double[] weights) {
    double[] running = running(weights);
    int n = lifetimes.size();
    double[] entry = new double[n];
    double[] exit = new double[n];
    double[] upper = new double[n];
    for (int i = 0; i < n; i++) {
      exit[i] = exits.age(i, running);
      entry[i] = Math.min(entries.age(i, running), Math.nextDown(exit[i]));
      upper[i] = lifetimes.failed(i) ? exit[i] : Double.POSITIVE_INFINITY;
    }
    return Lifetimes.of(entry, exit, upper, lifetimes.weight());
  }

  /**
   * The paper's eta of a measure, which on the linear scale depends on the units of age and usage.
   */
  public double eta(double[] weights, int measure) {
    if (form == ScaleForm.MULTIPLICATIVE) {
      return weights[measure + 1];
    }
    double total = weights[0];
    for (int k = 0; k < measures(); k++) {
      total += weights[k + 1] / fleetRates[k];
    }
    return weights[measure + 1] / fleetRates[measure] / total;
  }
}
