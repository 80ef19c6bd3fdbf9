package org.wearout.core.estimate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.model.UnknownLife;
import org.wearout.core.run.Progress;

/**
 * A distribution of life for each group. Each keeps its condensed sample, so that a prediction has
 * the same limits as the analysis that made it.
 */
public final class LifeModel implements SurvivalModel {
  private final Coding coding;
  private final List<List<FittedLife>> groups;
  private final AgeRange ages;
  private final Map<Integer, LifeCurve> curves = new ConcurrentHashMap<>();

  /**
   * @param coding the column of groups, or none
   * @param groups for each level, its independent modes of failure; none if it has no fit
   */
  public LifeModel(Coding coding, List<List<FittedLife>> groups, AgeRange ages) {
    List<Covariate> columns = coding.covariates();
    if (columns.size() > 1
        || groups.isEmpty()
        || groups.size() != (columns.isEmpty() ? 1 : columns.get(0).levels().size())) {
      throw new IllegalArgumentException("The groups do not fit the coding");
    }
    this.coding = coding;
    this.groups = groups.stream().map(List::copyOf).toList();
    this.ages = ages;
  }

  @Override
  public Coding coding() {
    return coding;
  }

  public List<List<FittedLife>> groups() {
    return groups;
  }

  @Override
  public AgeRange ages() {
    return ages;
  }

  @Override
  public LifeCurve curve(double[] values) {
    return curves.computeIfAbsent(
        values.length == 0 ? 0 : (int) values[0],
        group ->
            groups.get(group).isEmpty()
                ? new UnknownLife(LifeCurve.NOT_FINITE)
                : EstimatedLife.series(groups.get(group), Progress.NONE));
  }
}
