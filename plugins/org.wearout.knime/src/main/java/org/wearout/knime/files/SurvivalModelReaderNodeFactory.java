package org.wearout.knime.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.knime.node.Description;
import org.wearout.knime.node.DialogNodeFactory;
import org.wearout.knime.node.DialogNodeModel;
import org.wearout.knime.port.SurvivalModelPortObject;
import org.wearout.knime.port.SurvivalModelPortObjectSpec;
import org.wearout.steps.Ports;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.model.ModelSpec;

/** The Survival Model Reader. */
public final class SurvivalModelReaderNodeFactory extends DialogNodeFactory<NodeModel> {
  private static final Description DESCRIPTION =
      new Description(
          "survival-model-reader",
          "Survival Model Reader",
          "Reads a model that was fitted elsewhere.",
          "Reads the model.json that a wearout command or the Survival Model Writer made. The file is read again each time the node executes.",
          NodeType.Source,
          List.of(),
          List.of(Ports.MODEL));

  public SurvivalModelReaderNodeFactory() {
    super(DESCRIPTION, Parameters.class, List.of());
  }

  @Override
  public NodeModel createNodeModel() {
    return new Model();
  }

  @LoadDefaultsForAbsentFields
  static final class Parameters implements NodeParameters {
    @Widget(title = "Model file", description = ModelLocation.HELP)
    @Persist(configKey = "file")
    @Nullable String file = "model.json";

    @Override
    public void validate() {}
  }

  private static final class Model extends DialogNodeModel<Parameters> {
    Model() {
      super(DESCRIPTION.inputs(), DESCRIPTION.outputs(), Parameters.class);
    }

    /** An earlier node may yet write the file, so a fault in it is only a warning here. */
    @Override
    protected @Nullable PortObjectSpec[] plan(@Nullable PortObjectSpec[] inputs) {
      Path file = ModelLocation.resolve(parameters().file);
      @Nullable PortObjectSpec[] specs = new PortObjectSpec[1];
      try {
        specs[0] = new SurvivalModelPortObjectSpec(ModelSpec.of(read(file)));
      } catch (RefusalException e) {
        setWarningMessage(e.getMessage());
      }
      return specs;
    }

    @Override
    protected PortObject[] run(@Nullable PortObject[] inputs, ExecutionContext context) {
      return new PortObject[] {
        new SurvivalModelPortObject(read(ModelLocation.resolve(parameters().file)))
      };
    }

    private static SurvivalModel read(Path file) {
      if (!Files.isRegularFile(file)) {
        throw new RefusalException("There is no model file at " + file + ".");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return ModelFile.read(in);
      } catch (IOException e) {
        throw new RefusalException(
            "The model file " + file + " cannot be read. Check its permissions.", e);
      }
    }
  }
}
