package org.wearout.steps.replacement;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.policy.Costs;
import org.wearout.core.policy.Kinds;
import org.wearout.core.policy.WholeLife;
import org.wearout.core.run.Parallel;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.forecast.ModelDoubts;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.WarningCode;

/**
 * The policy of each row.
 *
 * @param named the columns that tell the rows apart
 * @param byKind one for each of the kinds
 */
record Policies(SurvivalModel model, Costs costs, Frame named, Kinds kinds, List<Policy> byKind) {
  private static final int MOST_EXACT = 1000;
  private static final int GATHERED = 300;

  static Policies of(Call call, Costs costs, Frame named) {
    SurvivalModel model = call.model(Ports.MODEL);
    CodedRows coder = new CodedRows(model.coding());
    double[][] columns = coder.read(named);
    coder.warn(call);
    Kinds kinds = Kinds.of(model, columns, named.rows(), MOST_EXACT, GATHERED, call.progress());
    double level = call.get(Inference.LEVEL);
    List<Policy> byKind =
        Parallel.map(
            kinds.values().size(),
            call.progress().part(0.3, 0.9),
            kind ->
                Policy.of(
                    new WholeLife(model.curve(kinds.values().get(kind)), model.ages()),
                    costs,
                    level));
    ModelDoubts.warn(call, model, columns, kinds);
    if (byKind.stream().noneMatch(Policy::known)) {
      throw new RefusalException(
          "The model has no curve for any row. " + String.join(" ", call.warnings()));
    }
    Policies policies = new Policies(model, costs, named, kinds, byKind);
    policies.warn(call);
    return policies;
  }

  int rows() {
    return named.rows();
  }

  Policy of(int row) {
    return kinds.ofRow()[row] < 0 ? Policy.NONE : byKind.get(kinds.ofRow()[row]);
  }

  int count(Predicate<Policy> test) {
    return byKind.stream().noneMatch(test)
        ? 0
        : (int) IntStream.range(0, rows()).filter(row -> test.test(of(row))).count();
  }

  WholeLife life(int row) {
    return new WholeLife(model.curve(kinds.values().get(kinds.ofRow()[row])), model.ages());
  }

  /** The first rows that have a policy. */
  int[] first(int most) {
    return IntStream.range(0, rows()).filter(row -> of(row).known()).limit(most).toArray();
  }

  /** The policies' columns for every row. */
  Frame frame() {
    return Policy.LAYOUT
        .frame(Stream.concat(Stream.of(Policy.NONE), byKind.stream()).toList())
        .select(Arrays.stream(kinds.ofRow()).map(kind -> kind + 1).toArray());
  }

  private String subject(int count) {
    return rows() == 1 ? "" : " for " + Words.number(count) + " of " + Words.count(rows(), "row");
  }

  private void warn(Call call) {
    if (costs.planned() >= costs.failure()) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          "A failure costs no more than a planned replacement, so replacing early cannot pay. The cost of a failure must include the replacement itself.");
    }
    WholeLife life = life(first(1)[0]);
    if (costs.rate() * life.curve().quantile(0.1) > 10) {
      call.warn(
          WarningCode.UNITS_DOUBTFUL,
          "At this discount rate, a failure at the B10 life costs next to nothing today. "
              + ReplacementAge.DISCOUNT.cite()
              + " is for each unit of the model's ages, which may not be a year.");
    }
    double oldest = model.ages().last();
    int beyond = count(policy -> policy.early() && policy.age() > oldest);
    if (beyond > 0) {
      call.warn(
          WarningCode.EXTRAPOLATION,
          "The best age"
              + subject(beyond)
              + " lies beyond the oldest age in training, "
              + Words.number(oldest)
              + ".");
    }
    int undecided = count(Policy::undecided);
    if (undecided > 0) {
      call.warn(
          WarningCode.WEAKLY_DETERMINED,
          "Within the model's limits"
              + subject(undecided)
              + ", either replacing early or running to failure may be best. More failures in the data would settle it.");
    }
    if (count(policy -> policy.known() && Double.isNaN(policy.doubt().age().lower())) > 0) {
      ModelDoubts.warnOfNoLimits(call, "it is not known how far its uncertainty moves the answer");
    }
    if (count(Policy::stepped) > 0) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The model's curve falls in steps, so the best age lies just before one of the failures in training, and the saving is overstated. A parametric model gives a steadier answer.");
    }
    if (!kinds.exact()) {
      call.warn(
          WarningCode.APPROXIMATION,
          "The table has over "
              + Words.number(MOST_EXACT)
              + " different rows, so each takes the policy and the limits of one of "
              + Words.number(byKind.size())
              + " with nearly the same life. Give fewer rows for exact figures.");
    }
  }
}
