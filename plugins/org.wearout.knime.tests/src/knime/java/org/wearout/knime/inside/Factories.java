package org.wearout.knime.inside;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.extension.NodeFactoryProvider;

/** Finds nodes in KNIME's registry by the names that descriptions use. */
final class Factories {
  private static final Map<String, String> OTHERS =
      Map.of(
          "csv-reader", "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory",
          "csv-writer", "org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory",
          "excel-reader",
              "org.knime.ext.poi3.node.io.filehandling.excel.reader.ExcelTableReaderNodeFactory",
          "nominal-value-row-filter",
              "org.knime.base.node.preproc.filter.nominal.NominalValueRowFilterNodeFactory",
          "table-partitioner", "org.knime.base.node.preproc.partition.PartitionNodeFactory",
          "nominal-value-row-splitter",
              "org.knime.base.node.preproc.filter.nominal.NominalValueRowSplitterNodeFactory",
          "group-loop-start", "org.knime.base.node.meta.looper.group.GroupLoopStartNodeFactory",
          "loop-end", "org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory",
          "survival-model-reader", "org.wearout.knime.files.SurvivalModelReaderNodeFactory",
          "survival-model-writer", "org.wearout.knime.files.SurvivalModelWriterNodeFactory");

  private Factories() {}

  /** The name is a step's id, one of the names above, or a factory's class name. */
  static NodeFactory<?> create(String name) throws Exception {
    String id = name.contains(".") ? name : OTHERS.getOrDefault(name, stepNodeId(name));
    return NodeFactoryProvider.getInstance()
        .getNodeFactory(id)
        .orElseThrow(() -> new AssertionError("KNIME has no node " + id));
  }

  /** How a node is made if nothing is said. */
  static ModifiableNodeCreationConfiguration creation(NodeFactory<?> factory) {
    return ((ConfigurableNodeFactory<?>) factory).createNodeCreationConfig();
  }

  /** The group's id is stated here apart from the nodes, since saved workflows depend on it. */
  static void show(ModifiableNodeCreationConfiguration creation, String port, boolean shown) {
    String id = StringUtils.capitalize(port.replace('-', ' ').replace('_', ' '));
    if (creation.getPortConfig().orElseThrow().getGroup(id) instanceof ExtendablePortGroup group
        && group.hasConfiguredPorts() != shown) {
      if (shown) {
        group.addPort(group.getSupportedPortTypes()[0]);
      } else {
        group.removeLastPort();
      }
    }
  }

  /** Stated here apart from the generator, since saved workflows depend on it. */
  private static String stepNodeId(String stepId) {
    return "org.wearout.knime.nodes."
        + Pattern.compile("(?:^|-)(.)")
            .matcher(stepId)
            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT))
        + "NodeFactory";
  }
}
