package org.wearout.knime.node;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;
import org.wearout.core.RefusalException;
import org.wearout.knime.port.PortTypes;
import org.wearout.steps.Port;
import org.wearout.steps.Runner;

/** A node that keeps its settings in a parameters class, and words refusals as KNIME expects. */
public abstract class DialogNodeModel<P extends NodeParameters> extends NodeModel {
  private final Class<? extends P> type;
  private P parameters;

  protected DialogNodeModel(List<Port> inputs, List<Port> outputs, Class<? extends P> type) {
    super(PortTypes.of(inputs), PortTypes.of(outputs));
    this.type = type;
    this.parameters = NodeParametersUtil.createSettings(type);
  }

  protected final P parameters() {
    return parameters;
  }

  /** A message as the node shows it. */
  protected String worded(String message) {
    return message;
  }

  /** The outputs' specs, null where one is not yet known. An unconnected input is null. */
  protected abstract @Nullable PortObjectSpec[] plan(@Nullable PortObjectSpec[] inputs);

  /** The outputs. An unconnected input is null. */
  protected abstract PortObject[] run(@Nullable PortObject[] inputs, ExecutionContext context)
      throws Exception;

  @Override
  protected final @Nullable PortObjectSpec[] configure(@Nullable PortObjectSpec[] inputs)
      throws InvalidSettingsException {
    try {
      return plan(inputs);
    } catch (RefusalException e) {
      throw new InvalidSettingsException(worded(String.valueOf(e.getMessage())));
    }
  }

  @Override
  protected final PortObject[] execute(@Nullable PortObject[] inputs, ExecutionContext context)
      throws Exception {
    return translating(() -> run(inputs, context), this::worded);
  }

  /**
   * Does some work, and turns a refusal, a full heap or a cancellation into KNIME's exception for
   * it.
   */
  protected static <T> T translating(Callable<T> work) throws Exception {
    return translating(work, message -> message);
  }

  static <T> T translating(Callable<T> work, UnaryOperator<String> wording) throws Exception {
    try {
      return work.call();
    } catch (RefusalException e) {
      throw plain(wording.apply(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      throw plain(Runner.outOfMemory("the line -Xmx%s in knime.ini, and restart KNIME"));
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    }
  }

  /** It is no fault of the code, so a nightly log gets its words and no stack trace. */
  private static KNIMEException plain(String message) {
    KNIMEException plain = new KNIMEException(message);
    plain.setStackTrace(new StackTraceElement[0]);
    return plain;
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO settings) {
    NodeParametersUtil.saveSettings(type, parameters, settings);
  }

  @Override
  protected final void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
    NodeParametersUtil.loadSettings(settings, type).validate();
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException {
    parameters = NodeParametersUtil.loadSettings(settings, type);
  }

  @Override
  protected void reset() {}

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {}

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {}
}
