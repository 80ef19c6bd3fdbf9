package org.wearout.knime.port;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.report.Words;

/** A fitted model on a port. It is saved with the workflow as a model file. */
public final class SurvivalModelPortObject implements PortObject {
  private final SurvivalModel model;

  public SurvivalModelPortObject(SurvivalModel model) {
    this.model = model;
  }

  public SurvivalModel model() {
    return model;
  }

  @Override
  public SurvivalModelPortObjectSpec getSpec() {
    return new SurvivalModelPortObjectSpec(ModelSpec.of(model));
  }

  @Override
  public String getSummary() {
    List<String> covariates = ModelSpec.of(model).covariates();
    return "Survival model ("
        + ModelFile.kind(model)
        + ")"
        + (covariates.isEmpty() ? "" : " on " + Words.list(covariates, 10));
  }

  /** The learner's report shows the model. */
  @Override
  public JComponent[] getViews() {
    return new JComponent[0];
  }

  /** Writes and reads the model file inside a saved workflow. */
  public static final class Serializer extends PortObjectSerializer<SurvivalModelPortObject> {
    @Override
    public void savePortObject(
        SurvivalModelPortObject object, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException {
      out.putNextEntry(new ZipEntry("model.json"));
      try {
        out.write(ModelFile.write(object.model));
      } catch (RefusalException e) {
        throw new IOException(e.getMessage(), e);
      }
    }

    @Override
    public SurvivalModelPortObject loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      in.getNextEntry();
      try {
        return new SurvivalModelPortObject(ModelFile.read(in));
      } catch (RefusalException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
