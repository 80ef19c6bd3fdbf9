package org.wearout.core.aft;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.model.UnknownLife;

/**
 * A parametric model for each group, with shared slopes and a shape of its own. A unit's values are
 * those of the covariates, and then that of the groups' column unless it is one of them.
 */
public final class GroupShapeModel implements SurvivalModel {
  private static final LifeCurve UNSEEN =
      new UnknownLife("training had no such group, so it has no shape");

  private final Covariate column;
  private final double[] values;
  private final List<ParametricAft> groups;
  private final Coding coding;
  private final int position;
  private final AgeRange ages;

  /**
   * @param column that of the groups, coded as among the covariates if it is one
   * @param values its value in each group, ascending
   */
  public GroupShapeModel(Covariate column, double[] values, List<ParametricAft> groups) {
    this.column = column;
    this.values = values.clone();
    this.groups = List.copyOf(groups);
    if (groups.isEmpty()
        || values.length != groups.size()
        || !IntStream.range(1, values.length).allMatch(g -> values[g - 1] < values[g])
        || groups.stream().map(ParametricAft::coding).distinct().count() > 1) {
      throw new IllegalArgumentException("The groups do not fit the model");
    }
    Coding own = groups.get(0).coding();
    coding = own.names().contains(column.name()) ? own : own.beside(new Coding(List.of(column)));
    position = coding.names().indexOf(column.name());
    ages =
        groups.stream()
            .map(ParametricAft::ages)
            .reduce(
                (a, b) ->
                    new AgeRange(Math.min(a.first(), b.first()), Math.max(a.last(), b.last())))
            .orElseThrow();
  }

  public Covariate column() {
    return column;
  }

  public double[] values() {
    return values.clone();
  }

  public List<ParametricAft> groups() {
    return groups;
  }

  @Override
  public Coding coding() {
    return coding;
  }

  @Override
  public AgeRange ages() {
    return ages;
  }

  @Override
  public AgeRange agesOf(double[] unit) {
    int group = groupOf(unit);
    return group < 0 ? ages : groups.get(group).ages();
  }

  private int groupOf(double[] unit) {
    return Arrays.binarySearch(values, unit[position] + 0.0);
  }

  @Override
  public LifeCurve curve(double[] unit) {
    int group = groupOf(unit);
    return group < 0 ? UNSEEN : groups.get(group).curve(unit);
  }
}
