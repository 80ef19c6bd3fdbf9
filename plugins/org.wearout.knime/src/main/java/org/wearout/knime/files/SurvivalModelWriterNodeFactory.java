package org.wearout.knime.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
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
import org.wearout.knime.node.Description;
import org.wearout.knime.node.DialogNodeFactory;
import org.wearout.knime.node.DialogNodeModel;
import org.wearout.knime.port.SurvivalModelPortObject;
import org.wearout.steps.Ports;
import org.wearout.steps.model.ModelFile;

/** The Survival Model Writer. */
public final class SurvivalModelWriterNodeFactory extends DialogNodeFactory<NodeModel> {
  private static final Description DESCRIPTION =
      new Description(
          "survival-model-writer",
          "Survival Model Writer",
          "Saves a model for another workflow or the command line.",
          "Writes the model as JSON, for the Survival Model Reader or a wearout command. Missing folders are made. An earlier file is replaced only once the new one is whole.",
          NodeType.Sink,
          List.of(Ports.MODEL),
          List.of());

  public SurvivalModelWriterNodeFactory() {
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

    @Widget(
        title = "Replace an existing file",
        description =
            "Otherwise the node fails if the file exists. A workflow that runs every night needs this.")
    @Persist(configKey = "overwrite")
    boolean overwrite;

    @Override
    public void validate() {}
  }

  private static final class Model extends DialogNodeModel<Parameters> {
    Model() {
      super(DESCRIPTION.inputs(), DESCRIPTION.outputs(), Parameters.class);
    }

    @Override
    protected PortObjectSpec[] plan(@Nullable PortObjectSpec[] inputs) {
      target();
      return new PortObjectSpec[0];
    }

    @Override
    protected PortObject[] run(@Nullable PortObject[] inputs, ExecutionContext context) {
      Path file = target();
      SurvivalModelPortObject port = (SurvivalModelPortObject) Objects.requireNonNull(inputs[0]);
      if (port.whyEmpty().isPresent()) {
        setWarningMessage(
            "The model is empty, so nothing was written"
                + (Files.exists(file) ? ", and the file still holds an earlier model. " : ". ")
                + port.whyEmpty().orElseThrow());
        return new PortObject[0];
      }
      try {
        write(ModelFile.write(port.model()), file);
      } catch (IOException e) {
        throw new RefusalException(
            "The model file "
                + file
                + " cannot be written. Check the folder's permissions and free space.",
            e);
      }
      return new PortObject[0];
    }

    private Path target() {
      Path file = ModelLocation.resolve(parameters().file);
      if (Files.isDirectory(file)) {
        throw new RefusalException(file + " is a folder. Add a file name, such as model.json.");
      }
      if (Files.exists(file) && !parameters().overwrite) {
        throw new RefusalException(
            "The file "
                + file
                + " exists. Choose another name, or tick \"Replace an existing file\".");
      }
      return file;
    }

    private static void write(byte[] bytes, Path file) throws IOException {
      Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
      Files.createDirectories(file.getParent());
      try {
        Files.write(draft, bytes);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    }
  }
}
