package org.wearout.steps.model;

import java.util.List;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.renewal.RenewalModel;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Schema;

/**
 * What a model asks of a table, known before it is fitted: the names of its covariates.
 *
 * @param ranking for a renewal model, the further columns of the ranking made beside it
 */
public record ModelSpec(List<String> covariates, List<String> ranking) {
  public ModelSpec(List<String> covariates) {
    this(covariates, List.of());
  }

  public ModelSpec {
    covariates = List.copyOf(covariates);
    ranking = List.copyOf(ranking);
  }

  public static ModelSpec of(SurvivalModel model) {
    return new ModelSpec(
        model.coding().names(),
        model instanceof RenewalModel renewal ? renewal.ranking().columns() : List.of());
  }

  /** Refuses a table that lacks one of the covariates. */
  public void requireIn(Schema schema) {
    covariates.forEach(name -> schema.require(name, ColumnType.PLAIN, "the model"));
  }
}
