package org.wearout.knime.port;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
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

/**
 * A fitted model on a port, or the reason why a learner gave none. It is saved with the workflow as
 * a model file, which is made at once: a failure while saving would cost the node its settings.
 */
public final class SurvivalModelPortObject implements PortObject {
  private static final String MODEL = "model.json";
  private static final String REASON = "empty.txt";

  private final @Nullable SurvivalModel model;
  private final ModelSpec spec;

  /** The model file or, without a model, the reason. */
  private final byte[] saved;

  private SurvivalModelPortObject(@Nullable SurvivalModel model, ModelSpec spec, byte[] saved) {
    this.model = model;
    this.spec = spec;
    this.saved = saved;
  }

  /** Refuses a model that is too large to be saved. */
  public SurvivalModelPortObject(SurvivalModel model) {
    this(model, ModelSpec.of(model), ModelFile.write(model));
  }

  public static SurvivalModelPortObject empty(ModelSpec planned, String reason) {
    return new SurvivalModelPortObject(null, planned, reason.getBytes(StandardCharsets.UTF_8));
  }

  public Optional<String> whyEmpty() {
    return model == null
        ? Optional.of(new String(saved, StandardCharsets.UTF_8))
        : Optional.empty();
  }

  /** Refuses if it is empty. */
  public SurvivalModel model() {
    if (model == null) {
      throw new RefusalException("The model is empty. " + whyEmpty().orElseThrow());
    }
    return model;
  }

  @Override
  public SurvivalModelPortObjectSpec getSpec() {
    return new SurvivalModelPortObjectSpec(spec);
  }

  @Override
  public String getSummary() {
    List<String> covariates = spec.covariates();
    return "Survival model ("
        + (model == null ? "empty" : ModelFile.kind(model))
        + ")"
        + (covariates.isEmpty() ? "" : " on " + Words.list(covariates, 10));
  }

  /** There is no Swing view, but {@link ModelView}. */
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
      out.putNextEntry(new ZipEntry(object.model == null ? REASON : MODEL));
      out.write(object.saved);
    }

    @Override
    public SurvivalModelPortObject loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      ZipEntry entry = in.getNextEntry();
      byte[] saved = in.readNBytes(ModelFile.MAX_BYTES + 1);
      if (entry != null && entry.getName().equals(REASON)) {
        return new SurvivalModelPortObject(
            null, ((SurvivalModelPortObjectSpec) spec).modelSpec(), saved);
      }
      try {
        SurvivalModel model = ModelFile.read(new ByteArrayInputStream(saved));
        return new SurvivalModelPortObject(model, ModelSpec.of(model), saved);
      } catch (RefusalException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
