package org.wearout.knime.inside;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.parameters.NodeParameters;
import org.wearout.knime.node.DialogNodeModel;
import org.wearout.steps.Ports;

/** A source node for tests, which gives rows of any type. */
public final class GivenTable extends NodeFactory<NodeModel> {
  private final DataTableSpec spec;
  private final int rows;
  private final IntFunction<DataCell[]> cells;

  /** For KNIME, when it opens a workflow. The rows are then known only if they were saved. */
  public GivenTable() {
    this(new DataTableSpec(), 0, row -> new DataCell[0]);
  }

  /** The rows get the IDs "unit 0", "unit 1" and so on. */
  GivenTable(DataTableSpec spec, int rows, IntFunction<DataCell[]> cells) {
    super(true);
    this.spec = spec;
    this.rows = rows;
    this.cells = cells;
    init();
  }

  /** A table whose columns have the types of its first row. */
  static GivenTable of(String names, int rows, IntFunction<DataCell[]> cells) {
    DataType[] types =
        Arrays.stream(cells.apply(0)).map(DataCell::getType).toArray(DataType[]::new);
    return new GivenTable(new DataTableSpec(names.split(",", -1), types), rows, cells);
  }

  @Override
  protected NodeDescription createNodeDescription() {
    return DefaultNodeDescriptionUtil.createNodeDescription(
        "Given table",
        "",
        List.of(),
        List.of(PortDescription.fixedPort("Table", "The rows.")),
        "Gives rows.",
        "Gives rows.",
        List.of(),
        null,
        List.of(),
        NodeType.Source,
        List.of(),
        null);
  }

  @Override
  public NodeModel createNodeModel() {
    return new DialogNodeModel<None>(List.of(), List.of(Ports.TABLE), None.class) {
      @Override
      protected PortObjectSpec[] plan(PortObjectSpec[] inputs) {
        return new PortObjectSpec[] {spec};
      }

      @Override
      protected PortObject[] run(PortObject[] inputs, ExecutionContext context) {
        BufferedDataContainer container = context.createDataContainer(spec);
        IntStream.range(0, rows)
            .forEach(i -> container.addRowToTable(new DefaultRow("unit " + i, cells.apply(i))));
        container.close();
        return new PortObject[] {container.getTable()};
      }
    };
  }

  static final class None implements NodeParameters {}

  @Override
  protected int getNrNodeViews() {
    return 0;
  }

  @Override
  public @Nullable NodeView<NodeModel> createNodeView(int index, NodeModel model) {
    return null;
  }

  @Override
  protected boolean hasDialog() {
    return false;
  }

  @Override
  protected @Nullable NodeDialogPane createNodeDialogPane() {
    return null;
  }
}
