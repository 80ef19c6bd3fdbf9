package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.core.webui.node.view.table.TableViewManager;
import org.wearout.steps.Steps;

/** What lies behind a view's page, through the calls that KNIME makes for its front end. */
public class ViewTest extends InKnime {
  private static final String PLANNER = "renewal-planner";
  private static final NodeViewManager VIEWS = NodeViewManager.getInstance();
  private static final TableViewManager<NodeWrapper> TABLES = VIEWS.getTableViewManager();

  private Flow planned() throws Exception {
    return closing(Maker.make(Recipe.ofExample(Steps.byId(PLANNER)))).execute();
  }

  private Flow reopened(Flow flow) throws Exception {
    flow.save();
    return closing(Flow.openCopy(flow.folder()));
  }

  /** The number by which the page knows the row that shows a pipe. */
  private static String number(FlowNode planner, String pipe) throws IOException {
    Matcher row =
        Pattern.compile("<tr data-row=(\\d+)[^\\n]*<td>" + pipe + "<").matcher(planner.view());
    assertTrue(pipe, row.find());
    return row.group(1);
  }

  private static void assertSelectionGoesBothWays(Flow flow) throws IOException {
    FlowNode planner = flow.node(PLANNER);
    NodeWrapper view = NodeWrapper.of(planner.container());
    Map<String, RowKey> register =
        Tables.rows(flow.table("pipes.csv/1")).stream()
            .collect(Collectors.toMap(row -> row.getCell(0).toString(), DataRow::getKey));
    List<String> listed =
        Tables.column(planner.table("shortlist"), "id").stream().map(String::valueOf).toList();
    String first = listed.get(0);
    String last = listed.get(listed.size() - 1);
    String unlisted =
        register.keySet().stream().filter(pipe -> !listed.contains(pipe)).findAny().orElseThrow();

    HiLiteHandler lit = flow.node("pipes.csv").container().getOutPort(1).getHiLiteHandler();
    assertSame(lit, TABLES.getHiLiteHandler(view).orElseThrow());
    assertEquals(
        Set.of(register.get(first)),
        TABLES.callSelectionTranslationService(view, List.of(number(planner, first), "no row")));

    lit.fireHiLiteEvent(register.get(last), register.get(unlisted));
    assertEquals(
        List.of(number(planner, last)),
        TABLES.callSelectionTranslationService(view, lit.getHiLitKeys()));
  }

  private static String part(FlowNode node) throws IOException, InvalidSettingsException {
    VIEWS.updateNodeViewSettings(node.container());
    String data =
        VIEWS.getDataServiceManager().callInitialDataService(NodeWrapper.of(node.container()));
    return new ObjectMapper().readTree(data).at("/result/part").textValue();
  }

  @Test
  public void aRowOfThePageIsItsPipeInTheRegisterAlsoAfterSaving() throws Exception {
    Flow flow = planned();
    assertSelectionGoesBothWays(flow);
    assertSelectionGoesBothWays(reopened(flow));
  }

  @Test
  public void aPartIsChosenWithoutRunningAgainAndIsSaved() throws Exception {
    Flow flow = planned();
    FlowNode planner = flow.node(PLANNER);
    new Dialog(planner).apply(Map.of());
    flow.execute();
    assertEquals("", part(planner));
    Dialog dialog = new Dialog(planner);
    List<String> parts = dialog.choices(Dialog.PART);
    assertEquals(List.of("", "answer", "units"), parts.subList(0, 3));
    assertTrue(parts.toString(), parts.contains("gains") && !parts.contains("ranking"));
    JsonNode answer = dialog.show("gains").apply(Map.of());
    assertTrue(answer.toString(), answer.path("isApplied").asBoolean());
    assertTrue(planner.state().isExecuted());
    assertEquals("gains", part(planner));
    assertEquals("gains", part(reopened(flow).node(PLANNER)));
  }

  /** KNIME would wait for ever for a page of the first release to say that it is drawn. */
  @Test
  public void aViewOfTheFirstReleaseOpensAndGoesIntoReportsOnceItHasRunAgain() throws Exception {
    Flow flow = closing(Flow.openCopy(Library.FOLDER.resolve("frozen/version-1.knwf")));
    List<FlowNode> steps = flow.nodes().stream().filter(node -> node.step().isPresent()).toList();
    for (FlowNode node : steps) {
      assertTrue(node.view().contains("<h1>" + node.container().getName() + "</h1>"));
      assertFalse(node.view().contains("Execute the node"));
      assertFalse(VIEWS.canBeUsedInReport(node.container()));
      assertEquals("", part(node));
      assertEquals(
          List.of(),
          TABLES.callSelectionTranslationService(
              NodeWrapper.of(node.container()), Set.of(RowKey.createRowKey(0L))));
    }
    FlowNode planner =
        steps.stream()
            .filter(node -> node.step().get().id().equals(PLANNER))
            .findAny()
            .orElseThrow();
    assertEquals("", new Dialog(planner).content().at("/data/view/part").textValue());
    flow.manager().resetAndConfigureAll();
    flow.manager().executeUpToHere(planner.container().getID());
    flow.manager().waitWhileInExecution(0, TimeUnit.SECONDS);
    assertTrue(planner.message(), planner.state().isExecuted());
    assertTrue(VIEWS.canBeUsedInReport(planner.container()));
    assertTrue(planner.view().contains("setReportingContent"));
  }

  /** This holds with any fonts, and with none. Hardly one has the last ideographs of Unicode 13. */
  @Test
  public void whatTheFontsLackCostsNoTable() throws Exception {
    Flow flow = closing(Flow.create(Flow.newPlace().resolve("fonts")));
    flow.add(
        "lives",
        GivenTable.of(
            "hours,kind",
            40,
            i ->
                new DataCell[] {
                  new DoubleCell(1 + i), new StringCell(Character.toString(0x31349 + i % 2))
                }));
    Maker.extend(
        flow,
        Recipe.parse(
            "nodes: {curve: {node: survival-curve, in: {table: lives}, set: {exit: hours, group: kind}, show: [chart, groups]}}"));
    FlowNode curve = flow.execute().node("curve");
    assertEquals(2, curve.table("groups").size());
    assertTrue(curve.result("chart") instanceof ImagePortObject);
    assertTrue(curve.message(), curve.message().contains("Install a font"));
    assertTrue(curve.view().contains("<code>glyphs-missing</code>"));
  }
}
