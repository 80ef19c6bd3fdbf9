package org.wearout.core.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wearout.core.RefusalException;

/**
 * The cost of replacing at each age, from Simpson's rule on a grid that is fine wherever survival
 * falls. {@link Costs#perTime} has the formula. Without discounting it is the age replacement of
 * Barlow and Proschan (1965), Mathematical Theory of Reliability.
 */
public final class CostCurve {
  /** A smaller saving, as a share, is none. */
  static final double LEAST_SAVING = 0.001;

  /** A curve may end once no more than this share of units, discounted, is left. */
  private static final double LEFT_AT_END = 0.01;

  private static final double GROWTH = 1.09;
  private static final double LARGEST_FALL = 0.004;
  private static final int MOST_HALVINGS = 14;

  private final WholeLife life;
  private final Costs costs;
  private final List<Node> nodes = new ArrayList<>();

  /**
   * An age with its cumulative hazard, the discounted survival, and the integral of that so far.
   */
  record Node(double age, double hazard, double left, double served) {}

  /** Refuses a curve that does not cover the ages which the costs depend on. */
  public CostCurve(WholeLife life, Costs costs) {
    this.life = life;
    this.costs = costs;
    if (!life.startsNew()) {
      throw new RefusalException(
          "The model tells nothing of new units"
              + (life.ages().first() > 0 ? ", as none was watched while young" : "")
              + ". Use a parametric model, as from Life Data Analysis or AFT Regression.");
    }
    nodes.add(new Node(0, 0, 1, 0));
    double age = Math.min(life.scale(), 0.01 / costs.rate());
    while (!(life.hazard(age) < 1e-5 * Math.min(1, costs.planned() / costs.failure()))
        && age > 1e-9 * life.scale()) {
      age /= 2;
    }
    for (;
        last().left() * age > 1e-9 * last().served() && age < 1e12 * life.scale();
        age *= GROWTH) {
      if (Double.isNaN(life.hazard(age))) {
        extend(life.end(last().age(), age), 0);
        requireLittleLeft();
        break;
      }
      extend(age, 0);
    }
  }

  private void requireLittleLeft() {
    if (!(last().left() <= LEFT_AT_END)) {
      throw new RefusalException(
          String.format(
              Locale.ROOT,
              "The model's curve ends at age %.4g, where %.0f%% of the units still work, but the cost of running to failure needs their whole lives."
                  + " Use a parametric model, as from Life Data Analysis or AFT Regression.",
              last().age(),
              100 * Math.exp(-last().hazard())));
    }
  }

  private Node last() {
    return nodes.get(nodes.size() - 1);
  }

  private void extend(double age, int halvings) {
    Node next = after(last(), age);
    if (last().left() - next.left() > LARGEST_FALL && halvings < MOST_HALVINGS) {
      extend((last().age() + age) / 2, halvings + 1);
      extend(age, halvings + 1);
    } else {
      nodes.add(next);
    }
  }

  private Node after(Node from, double age) {
    double middle = (from.age() + age) / 2;
    double hazard = life.hazard(age);
    double left = Math.exp(-hazard - costs.rate() * age);
    double between = Math.exp(-life.hazard(middle) - costs.rate() * middle);
    return new Node(
        age,
        hazard,
        left,
        from.served() + (age - from.age()) * (from.left() + 4 * between + left) / 6);
  }

  List<Node> nodes() {
    return nodes;
  }

  Node at(double age) {
    int found =
        Collections.binarySearch(
            nodes, new Node(age, 0, 0, 0), Comparator.comparingDouble(Node::age));
    return found >= 0 ? nodes.get(found) : after(nodes.get(-found - 2), age);
  }

  /** The cost per unit of time of replacing at an age above 0. */
  public double cost(double age) {
    return cost(at(age));
  }

  private double cost(Node node) {
    return costs.perTime(node.left(), node.served());
  }

  /** The few units that are left at the end go on at their mean failure rate so far. */
  public double runToFailure() {
    return costs.perTime(0, last().served() + tail(last().left(), last().hazard()));
  }

  double tail(double left, double hazard) {
    return left > 0 ? left / (costs.rate() + hazard / last().age()) : 0;
  }

  /** The age by which a share has failed, or the last that matters to the cost. */
  public double ageOfShare(double share) {
    return nodes.stream()
        .filter(node -> node.hazard() >= -Math.log1p(-share))
        .findFirst()
        .orElse(last())
        .age();
  }

  /** The age of least cost; infinite if running to failure is as good. */
  public double bestAge() {
    int best = 1;
    for (int i = 2; i < nodes.size(); i++) {
      best = cost(nodes.get(i)) < cost(nodes.get(best)) ? i : best;
    }
    if (!(cost(nodes.get(best)) < (1 - LEAST_SAVING) * runToFailure())) {
      return Double.POSITIVE_INFINITY;
    }
    SearchInterval around =
        new SearchInterval(
            nodes.get(best - 1).age(),
            nodes.get(Math.min(nodes.size() - 1, best + 1)).age(),
            nodes.get(best).age());
    return new BrentOptimizer(1e-8, Double.MIN_NORMAL)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(this::cost),
            GoalType.MINIMIZE,
            around)
        .getPoint();
  }
}
