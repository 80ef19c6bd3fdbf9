package org.wearout.knime.node;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortObjectOutput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.wearout.core.run.Progress;
import org.wearout.knime.table.Specs;
import org.wearout.knime.table.TableWriter;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.StreamingStep;
import org.wearout.steps.report.Report;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.Table;

/** Configures and executes a step as a node, and keeps its report for the view. */
public final class StepNodeModel extends DialogNodeModel<StepParameters> {
  private static final String REPORT_FILE = "report.html";

  /** The share of the progress bar that is the step's; the rest is for writing its outputs. */
  private static final double STEP_SHARE = 0.9;

  private final Step step;
  private final StepPorts ports;
  private volatile @Nullable String report;

  StepNodeModel(Step step, Class<? extends StepParameters> parameters) {
    super(step.inputs(), step.outputs(), parameters);
    this.step = step;
    this.ports = new StepPorts(step);
  }

  @Override
  protected PortObjectSpec[] plan(@Nullable PortObjectSpec[] inputs) {
    return ports.specs(Runner.plan(step, ports.setup(parameters().settings(), inputs)), inputs);
  }

  @Override
  protected PortObject[] run(@Nullable PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException, InterruptedException {
    Progress progress = new NodeProgress(context);
    Call call = ports.call(parameters().settings(), inputs, Map.of(), progress.part(0, STEP_SHARE));
    TableWriter writer = new TableWriter(context, progress.silent());
    PortObject[] outputs = new PortObject[step.outputs().size()];
    Result result;
    int written = 0;
    if (step instanceof StreamingStep streaming) {
      RowPump pump = new RowPump(streaming, call);
      outputs[written++] = pump.extend(ports.table(Ports.TABLE, inputs), writer);
      result = pump.finish();
    } else {
      result = Runner.run(step, call);
    }
    for (int i = written; i < outputs.length; i++) {
      outputs[i] = ports.output(step.outputs().get(i), result, inputs, writer);
    }
    publish(result);
    return outputs;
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
        publish(translating(() -> stream(streaming, inputs, outputs, context)));
      }
    };
  }

  private Result stream(
      StreamingStep streaming, PortInput[] inputs, PortOutput[] outputs, ExecutionContext context)
      throws CanceledExecutionException, InterruptedException {
    RowInput rows = (RowInput) inputs[ports.index(Ports.TABLE)];
    @Nullable PortObject[] whole = new PortObject[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      whole[i] = inputs[i] instanceof PortObjectInput input ? input.getPortObject() : null;
    }
    Progress progress = new NodeProgress(context);
    Map<String, Table> streamed =
        Map.of(Ports.TABLE.name(), new StreamedTable(Specs.schema(rows.getDataTableSpec())));
    RowPump pump =
        new RowPump(streaming, ports.call(parameters().settings(), whole, streamed, progress));
    pump.stream(rows, (RowOutput) outputs[0]);
    Result result = pump.finish();
    TableWriter writer = new TableWriter(context, progress);
    for (int i = 1; i < outputs.length; i++) {
      PortObject object = ports.output(step.outputs().get(i), result, whole, writer);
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

  private void publish(Result result) {
    report = Runner.html(step, result);
    if (!result.warnings().isEmpty()) {
      setWarningMessage(String.join("\n", result.warnings()));
    }
  }

  String report() {
    String html = report;
    return html != null
        ? html
        : new Report()
            .paragraph("Execute the node to see its report.")
            .html(step.name(), List.of());
  }

  @Override
  protected void reset() {
    report = null;
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
    Files.writeString(folder.toPath().resolve(REPORT_FILE), report());
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
    report = Files.readString(folder.toPath().resolve(REPORT_FILE));
  }
}
