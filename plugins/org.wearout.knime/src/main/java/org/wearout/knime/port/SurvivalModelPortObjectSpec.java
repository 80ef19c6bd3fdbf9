package org.wearout.knime.port;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;
import org.wearout.steps.model.ModelSpec;

/** What is known of a model before it is fitted. */
public final class SurvivalModelPortObjectSpec extends AbstractSimplePortObjectSpec {
  private static final String COVARIATES = "covariates";
  private static final String RANKING = "ranking";

  private ModelSpec spec;

  /** For KNIME, which then loads the contents. */
  public SurvivalModelPortObjectSpec() {
    this(new ModelSpec(List.of()));
  }

  public SurvivalModelPortObjectSpec(ModelSpec spec) {
    this.spec = spec;
  }

  public ModelSpec modelSpec() {
    return spec;
  }

  @Override
  protected void save(ModelContentWO content) {
    content.addStringArray(COVARIATES, spec.covariates().toArray(String[]::new));
    if (!spec.ranking().isEmpty()) {
      content.addStringArray(RANKING, spec.ranking().toArray(String[]::new));
    }
  }

  @Override
  protected void load(ModelContentRO content) throws InvalidSettingsException {
    spec =
        new ModelSpec(
            List.of(content.getStringArray(COVARIATES)),
            content.containsKey(RANKING) ? List.of(content.getStringArray(RANKING)) : List.of());
  }

  /** Without it, KNIME cannot save an executed learner. */
  public static final class Serializer
      extends AbstractSimplePortObjectSpecSerializer<SurvivalModelPortObjectSpec> {}
}
