package org.wearout.steps.model;

import java.util.List;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Schema;

/** What a model asks of a table, known before it is fitted: the names of its covariates. */
public record ModelSpec(List<String> covariates) {
  public ModelSpec {
    covariates = List.copyOf(covariates);
  }

  public static ModelSpec of(SurvivalModel model) {
    return new ModelSpec(model.coding().names());
  }

  /** Refuses a table that lacks one of the covariates. */
  public void requireIn(Schema schema) {
    covariates.forEach(name -> schema.require(name, ColumnType.PLAIN, "the model"));
  }
}
