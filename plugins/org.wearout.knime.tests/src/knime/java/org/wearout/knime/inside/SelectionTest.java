package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Test;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.wearout.steps.Port;
import org.wearout.steps.Steps;

/** Selecting a row selects the same unit elsewhere, and nothing else. */
public class SelectionTest extends InKnime {
  private static HiLiteHandler selection(FlowNode node, String port) {
    return node.container().getOutPort(node.output(port)).getHiLiteHandler();
  }

  private static Set<RowKey> keys(BufferedDataTable table) {
    return Tables.rows(table).stream().map(DataRow::getKey).collect(Collectors.toSet());
  }

  static void assertOnlyUnitsShareASelection(FlowNode node) {
    Set<HiLiteHandler> taken = new HashSet<>();
    for (int input = 1; input < node.container().getNrInPorts(); input++) {
      taken.add(node.container().getNodeModel().getInHiLiteHandler(input - 1));
    }
    for (Port port : node.shown()) {
      if (port.units() == null) {
        assertTrue(port.name(), taken.add(selection(node, port.name())));
      } else {
        int input = node.input(port.units().name()) - 1;
        assertSame(
            node.container().getNodeModel().getInHiLiteHandler(input),
            selection(node, port.name()));
        assertTrue(
            keys((BufferedDataTable) node.inputs()[input])
                .containsAll(keys(node.table(port.name()))));
      }
    }
  }

  @Test
  public void theShortlistsPipesAreTheOnesLitInTheRegister() throws Exception {
    Flow flow = closing(Maker.make(Recipe.ofExample(Steps.byId("renewal-planner")))).execute();
    FlowNode planner = flow.node("renewal-planner");
    BufferedDataTable register = flow.table("pipes.csv/1");
    Map<RowKey, String> pipes =
        Tables.rows(register).stream()
            .collect(Collectors.toMap(DataRow::getKey, row -> row.getCell(0).toString()));
    List<DataRow> shortlist = Tables.rows(planner.table("shortlist"));
    assertEquals(
        Tables.column(planner.table("shortlist"), "id").stream().map(String::valueOf).toList(),
        shortlist.stream().map(row -> pipes.get(row.getKey())).toList());

    HiLiteHandler lit = selection(flow.node("pipes.csv"), "1");
    selection(planner, "forecast").fireHiLiteEvent(RowKey.createRowKey(0L));
    assertNotSame(lit, selection(planner, "forecast"));
    assertEquals(Set.of(), lit.getHiLitKeys());
    selection(planner, "shortlist").fireHiLiteEvent(shortlist.get(0).getKey());
    assertEquals(Set.of(shortlist.get(0).getKey()), lit.getHiLitKeys());

    flow.manager().resetAndConfigureNode(planner.container().getID());
    assertEquals(Set.of(), selection(planner, "forecast").getHiLitKeys());
  }
}
