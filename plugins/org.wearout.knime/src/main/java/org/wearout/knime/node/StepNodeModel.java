package org.wearout.knime.node;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortObjectOutput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;
import org.wearout.knime.dialog.Guessing;
import org.wearout.knime.dialog.StepFields;
import org.wearout.knime.table.Specs;
import org.wearout.knime.table.TableWriter;
import org.wearout.knime.view.NodePage;
import org.wearout.knime.view.ReportView;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.StreamingStep;
import org.wearout.steps.node.NodeOptions;
import org.wearout.steps.node.Wording;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.Table;
import org.wearout.steps.warning.WarningCode;

/** Configures and executes a step as a node, and keeps its report for the view. */
public final class StepNodeModel extends DialogNodeModel<StepFields> {

  /** The share of the progress bar that is the step's; the rest is for writing its outputs. */
  private static final double STEP_SHARE = 0.9;

  private final Step step;
  private final StepPorts ports;
  private final Map<Integer, HiLiteHandler> ownSelections = new ConcurrentHashMap<>();
  private volatile boolean guessing = true;
  private volatile @Nullable NodePage page;

  StepNodeModel(StepPorts ports, Class<? extends StepFields> parameters) {
    super(ports.step().inputs(), ports.shown(), parameters);
    this.step = ports.step();
    this.ports = ports;
  }

  /** The step's outputs that this node has, in the order of its ports. */
  public List<Port> shownOutputs() {
    return ports.shown();
  }

  @Override
  protected String worded(String message) {
    return new Wording(step).plain(message);
  }

  @Override
  protected PortObjectSpec[] plan(@Nullable PortObjectSpec[] inputs) {
    NodeSetup node = NodeSetup.of(parameters(), guessing, inputs);
    variables(node).announce(node.plan().schema(Ports.SUMMARY));
    warn(node, node.guessed().stream().toList());
    return ports.specs(node);
  }

  @Override
  protected PortObject[] run(@Nullable PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException, InterruptedException {
    NodeSetup node = NodeSetup.of(parameters(), guessing, StepPorts.specs(inputs));
    Progress progress = new NodeProgress(context);
    TableWriter writer = new TableWriter(context, progress.silent());
    Optional<String> emptyModel = StepPorts.emptyModel(inputs);
    if (emptyModel.isPresent()) {
      return empty(node, emptyModel.get(), writer);
    }
    try {
      return compute(node, inputs, progress.part(0, STEP_SHARE), writer);
    } catch (RefusalException e) {
      if (!node.setup().get(NodeOptions.EMPTY_IF_REFUSED)) {
        throw node.explained(e);
      }
      return empty(node, worded(String.valueOf(node.explained(e).getMessage())), writer);
    }
  }

  private PortObject[] compute(
      NodeSetup node, @Nullable PortObject[] inputs, Progress progress, TableWriter writer)
      throws CanceledExecutionException, InterruptedException {
    Call call = call(node, inputs, Map.of(), progress);
    PortObject[] outputs = new PortObject[ports.shown().size()];
    Result result;
    int written = 0;
    if (step instanceof StreamingStep streaming) {
      RowPump pump = new RowPump(streaming, call);
      outputs[written++] = pump.extend(ports.table(Ports.TABLE, inputs), writer);
      result = pump.finish();
    } else {
      result = Runner.run(step, call);
    }
    progress.report(1);
    ports.fill(outputs, written, result, inputs, writer);
    publish(node, result, inputs, progress);
    return outputs;
  }

  private Call call(
      NodeSetup node,
      @Nullable PortObject[] inputs,
      Map<String, Table> further,
      Progress progress) {
    Call call = ports.call(node.setup().settings(), inputs, further, progress);
    node.guessed().ifPresent(words -> call.warn(WarningCode.COLUMN_GUESSED, words));
    return call;
  }

  private PortObject[] empty(NodeSetup node, String reason, TableWriter writer) {
    Result result = Runner.empty(step, node.setup(), reason);
    publish(node, result);
    return ports.empty(node, result, reason, writer);
  }

  /** Rows that are an input's share its selection. Others must not: their IDs mean other things. */
  @Override
  protected HiLiteHandler getOutHiLiteHandler(int output) {
    Port units = ports.shown().get(output).units();
    return units == null
        ? ownSelections.computeIfAbsent(output, port -> new HiLiteHandler())
        : getInHiLiteHandler(ports.index(units));
  }

  @Override
  public InputPortRole[] getInputPortRoles() {
    InputPortRole[] roles = super.getInputPortRoles();
    if (step instanceof StreamingStep) {
      // Not distributed: the summary and the warnings count over all rows.
      roles[ports.index(Ports.TABLE)] = InputPortRole.NONDISTRIBUTED_STREAMABLE;
    }
    return roles;
  }

  @Override
  public StreamableOperator createStreamableOperator(
      PartitionInfo partition, PortObjectSpec[] specs) throws InvalidSettingsException {
    if (!(step instanceof StreamingStep streaming)) {
      return super.createStreamableOperator(partition, specs);
    }
    return new StreamableOperator() {
      @Override
      public void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext context)
          throws Exception {
        NodeSetup node =
            translating(
                () -> NodeSetup.of(parameters(), guessing, specs), StepNodeModel.this::worded);
        publish(
            node,
            translating(
                () -> stream(node, streaming, inputs, outputs, context),
                StepNodeModel.this::worded));
      }
    };
  }

  private Result stream(
      NodeSetup node,
      StreamingStep streaming,
      PortInput[] inputs,
      PortOutput[] outputs,
      ExecutionContext context)
      throws CanceledExecutionException, InterruptedException {
    RowInput rows = (RowInput) inputs[ports.index(Ports.TABLE)];
    @Nullable PortObject[] whole = new PortObject[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      whole[i] = inputs[i] instanceof PortObjectInput input ? input.getPortObject() : null;
    }
    Progress progress = new NodeProgress(context);
    TableWriter writer = new TableWriter(context, progress);
    Optional<String> emptyModel = StepPorts.emptyModel(whole);
    PortObject[] objects = new PortObject[outputs.length];
    Result result;
    if (emptyModel.isPresent()) {
      result = Runner.empty(step, node.setup(), emptyModel.get());
      objects = ports.empty(node, result, emptyModel.get(), writer);
      rows.close();
      ((RowOutput) outputs[0]).close();
    } else {
      Map<String, Table> streamed =
          Map.of(Ports.TABLE.name(), new StreamedTable(Specs.schema(rows.getDataTableSpec())));
      RowPump pump = new RowPump(streaming, call(node, whole, streamed, progress));
      pump.stream(rows, (RowOutput) outputs[0]);
      result = pump.finish();
      ports.fill(objects, 1, result, whole, writer);
    }
    for (int i = 1; i < outputs.length; i++) {
      PortObject object = objects[i];
      if (outputs[i] instanceof RowOutput table) {
        table.setFully((BufferedDataTable) object);
      } else {
        ((PortObjectOutput) outputs[i]).setPortObject(object);
      }
    }
    return result;
  }

  private record StreamedTable(Schema schema) implements Table {
    @Override
    public Frame load(List<String> names, Progress progress) {
      throw new IllegalStateException("A streamed table comes in batches and cannot be loaded");
    }
  }

  private void publish(NodeSetup node, Result result) {
    publish(node, result, new PortObject[step.inputs().size()], Progress.NONE);
  }

  private void publish(
      NodeSetup node, Result result, @Nullable PortObject[] inputs, Progress progress) {
    page = NodePage.of(step, result, inputs, StepNodeModel.this::worded, progress);
    variables(node).publish(ports.summary(result));
    warn(node, result.warnings());
  }

  private void warn(NodeSetup node, List<String> warnings) {
    List<String> all = Stream.concat(warnings.stream(), node.withoutCovariates().stream()).toList();
    if (!all.isEmpty()) {
      setWarningMessage(worded(String.join("\n", all)));
    }
  }

  private SummaryVariables variables(NodeSetup node) {
    return new SummaryVariables(
        node.setup().get(NodeOptions.variablePrefix(step)), this::pushFlowVariable);
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO settings) {
    super.saveSettingsTo(settings);
    if (guessing) {
      Guessing.mark(settings);
    }
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException {
    super.loadValidatedSettingsFrom(settings);
    guessing = Guessing.marked(settings);
  }

  @Override
  protected void saveDefaultViewSettingsTo(NodeSettingsWO settings) {
    ReportView.saveDefaults(settings);
  }

  NodePage page() {
    return Objects.requireNonNullElseGet(page, () -> NodePage.unexecuted(step));
  }

  @Override
  protected void reset() {
    page = null;
    ownSelections.values().forEach(HiLiteHandler::fireClearHiLiteEvent);
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
    page().save(folder.toPath());
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
    page = NodePage.load(folder.toPath());
  }
}
