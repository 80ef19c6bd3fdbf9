package org.wearout.core.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;

/**
 * How far a model's uncertainty moves the best age of replacement. The log cumulative hazard x is
 * given an error in level and one in slope, whose variance a + b (x - centre)^2 passes through that
 * of the curve's own limits at three ages. For a Weibull with Wald's limits that is exact. The best
 * age is found again for an even spread of such curves.
 *
 * @param age its upper limit is infinite if running to failure may be best
 * @param saving the share of the cost that the chosen age saves
 */
public record PolicyDoubt(Limits age, Limits saving) {
  /** For a curve without limits. */
  public static final PolicyDoubt UNKNOWN = new PolicyDoubt(Limits.NONE, Limits.NONE);

  /** A Fibonacci lattice covers the plane evenly. */
  private static final int CURVES = 233;

  private static final int STRIDE = 144;
  private static final double[] SCORES =
      IntStream.range(0, CURVES).mapToDouble(i -> Normal.quantile((i + 0.5) / CURVES)).toArray();

  private record Errors(double centre, double level, double slope) {}

  /** The chosen age may be infinite. */
  public static PolicyDoubt of(
      WholeLife life, Costs costs, CostCurve curve, double chosen, double level) {
    Optional<Errors> known =
        errors(life, curve, Math.min(0.05, costs.planned() / costs.failure() / 2));
    if (known.isEmpty()) {
      return UNKNOWN;
    }
    Errors errors = known.get();
    List<CostCurve.Node> nodes = thinned(curve, chosen);
    double[] logs =
        nodes.stream().mapToDouble(node -> Math.log(node.hazard()) - errors.centre()).toArray();
    double[] ages = new double[CURVES];
    double[] savings = new double[CURVES];
    double[] rates = new double[nodes.size()];
    for (int draw = 0; draw < CURVES; draw++) {
      double shift =
          errors.centre() + errors.level() * SCORES[(draw * STRIDE + CURVES / 4) % CURVES];
      double slope = Math.exp(errors.slope() * SCORES[draw]);
      double hazard = 0;
      double left = 1;
      double served = 0;
      double own = Double.NaN;
      int best = 1;
      for (int i = 1; i < rates.length; i++) {
        CostCurve.Node from = nodes.get(i - 1);
        CostCurve.Node to = nodes.get(i);
        hazard = Math.exp(shift + slope * logs[i]);
        double next = Math.exp(-hazard - costs.rate() * to.age());
        // The trapezoid rule, corrected as it must be for the fitted curve.
        served +=
            from.left() > 0
                ? (to.served() - from.served()) * (left + next) / (from.left() + to.left())
                : 0;
        left = next;
        rates[i] = costs.perTime(left, served);
        best = rates[i] < rates[best] ? i : best;
        own = to.age() == chosen ? rates[i] : own;
      }
      double never = costs.perTime(0, served + curve.tail(left, hazard));
      ages[draw] =
          rates[best] < (1 - CostCurve.LEAST_SAVING) * never
              ? vertex(nodes, rates, best)
              : Double.POSITIVE_INFINITY;
      savings[draw] = 1 - own / never;
    }
    Limits range = middle(ages, level);
    return new PolicyDoubt(
        new Limits(Math.min(chosen, range.lower()), Math.max(chosen, range.upper())),
        middle(savings, level));
  }

  private static Optional<Errors> errors(WholeLife life, CostCurve curve, double early) {
    List<CostCurve.Node> usable =
        curve.nodes().stream().filter(node -> node.hazard() > 0 && node.hazard() < 2).toList();
    if (usable.isEmpty()) {
      return Optional.empty();
    }
    double top = usable.get(usable.size() - 1).hazard();
    double bottom = Math.min(early, top / 20);
    double[] x = new double[3];
    double[] variance = new double[3];
    for (int k = 0; k < 3; k++) {
      double goal = k == 2 ? top : bottom * Math.pow(top / bottom, k / 2.0);
      CostCurve.Node node =
          usable.stream().filter(at -> at.hazard() >= goal).findFirst().orElseThrow();
      x[k] = Math.log(node.hazard());
      variance[k] = Math.pow(life.error(0, node.age()), 2);
    }
    if (Arrays.stream(variance).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    double first = (variance[1] - variance[0]) / (x[1] - x[0]);
    double bend = ((variance[2] - variance[1]) / (x[2] - x[1]) - first) / (x[2] - x[0]);
    if (!(bend > 1e-9 * variance[1] && Double.isFinite(bend))) {
      return Optional.of(new Errors(0, Math.sqrt(Arrays.stream(variance).max().orElseThrow()), 0));
    }
    double centre = (x[0] + x[1]) / 2 - first / (2 * bend);
    return Optional.of(
        new Errors(
            centre,
            Math.sqrt(Math.max(0, variance[1] - bend * (x[1] - centre) * (x[1] - centre))),
            Math.sqrt(bend)));
  }

  /** About a hundred of the nodes, with the chosen age. */
  private static List<CostCurve.Node> thinned(CostCurve curve, double chosen) {
    List<CostCurve.Node> all = curve.nodes();
    List<CostCurve.Node> kept = new ArrayList<>(all.subList(0, 2));
    for (int i = 2; i < all.size(); i++) {
      CostCurve.Node last = kept.get(kept.size() - 1);
      CostCurve.Node node = all.get(i);
      if (last.age() < chosen && chosen <= node.age()) {
        kept.add(curve.at(chosen));
      } else if (node.age() > 1.4 * last.age()
          || (node.hazard() > 1.2 * last.hazard() && node.hazard() > 1e-4)
          || i == all.size() - 1) {
        kept.add(node);
      }
    }
    return kept;
  }

  /** The lowest point of the parabola in log age through a node and its neighbours. */
  private static double vertex(List<CostCurve.Node> nodes, double[] rates, int best) {
    double age = nodes.get(best).age();
    if (best == 1 || best == rates.length - 1) {
      return age;
    }
    double before = Math.log(age / nodes.get(best - 1).age());
    double after = Math.log(nodes.get(best + 1).age() / age);
    double fall = (rates[best - 1] - rates[best]) / before;
    double rise = (rates[best + 1] - rates[best]) / after;
    return fall + rise > 0
        ? age * Math.exp((fall * after - rise * before) / (2 * (fall + rise)))
        : age;
  }

  private static Limits middle(double[] values, double level) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int tail = (int) ((1 - level) / 2 * CURVES);
    return new Limits(sorted[tail], sorted[CURVES - 1 - tail]);
  }
}
