package org.wearout.core.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;

/** A unit's covariates from new, as spells in which they stay the same. The last has no end. */
public final class History {
  private final List<Double> starts = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();

  /** Adds the values in force from a later age on. The first that are added hold from new. */
  public void add(double age, double[] next) {
    if (values.isEmpty() || !Arrays.equals(values.get(values.size() - 1), next)) {
      starts.add(values.isEmpty() ? 0 : age);
      values.add(next);
    }
  }

  /** The unit's life. There must be a spell. */
  public LifeCurve life(SurvivalModel model) {
    if (spells() == 1) {
      return model.curve(values.get(0));
    }
    return CumulativeModel.of(model)
        .<LifeCurve>map(cumulative -> new UsedLife(cumulative, this))
        .orElseGet(() -> new PiecedLife(model, this));
  }

  int spells() {
    return values.size();
  }

  double start(int spell) {
    return starts.get(spell);
  }

  double end(int spell) {
    return spell + 1 < spells() ? start(spell + 1) : Double.POSITIVE_INFINITY;
  }

  /** How much of a spell has passed by an age. */
  double passed(int spell, double age) {
    return Math.max(0, Math.min(age, end(spell)) - start(spell));
  }

  List<double[]> values() {
    return values;
  }
}
