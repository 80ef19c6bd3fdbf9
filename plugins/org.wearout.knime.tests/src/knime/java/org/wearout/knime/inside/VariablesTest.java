package org.wearout.knime.inside;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.FlowVariable;
import org.wearout.steps.Steps;

/** The summary as flow variables, and loops that go on past a group that cannot be analysed. */
public class VariablesTest extends InKnime {
  private static final String LOOP =
      """
      nodes:
        start: {node: group-loop-start, in: {1: lives}, set: {categoryColumns/manualFilter/manuallySelected: [site], categoryColumns/manualFilter/includeUnknownColumns: false}}
        fit: {node: aft-regression, in: {table: start}, set: {method: exponential, exit: hours, event: failed, emptyIfRefused: %1$s}}
        predict: {node: survival-predictor, in: {model: fit, table: start}}
        score: {node: c-index, in: {table: predict}, set: {exit: hours, event: failed, emptyIfRefused: %1$s}}
        write: {node: survival-model-writer, in: {1: fit}, set: {overwrite: true}}
      """;

  static void assertHoldTheSummary(FlowNode node, String prefix) {
    BufferedDataTable summary = node.table("summary");
    for (DataColumnSpec column : summary.getSpec()) {
      DataCell cell = Tables.column(summary, column.getName()).get(0);
      FlowVariable variable = node.variables().get(prefix + column.getName());
      Object expected;
      if (column.getType().isCompatible(BooleanValue.class)) {
        expected = cell instanceof BooleanValue flag && flag.getBooleanValue();
      } else if (column.getType().isCompatible(LongValue.class)) {
        expected = cell instanceof LongValue whole ? Math.toIntExact(whole.getLongValue()) : -1;
      } else if (column.getType().isCompatible(DoubleValue.class)) {
        expected = cell instanceof DoubleValue number ? number.getDoubleValue() : Double.NaN;
      } else {
        expected = cell.isMissing() ? "" : cell.toString();
      }
      assertEquals(
          column.getName(),
          expected,
          variable == null ? null : variable.getValue(variable.getVariableType()));
    }
  }

  @Test
  public void aCountAndAFigureSetALaterNode() throws Exception {
    Flow flow =
        closing(Maker.make(Recipe.ofExample(Steps.byId("aft-regression")))).executeSources();
    flow.node("aft-regression").set(Map.of("variablePrefix", "first."));
    assertTrue(
        "It is known before the node runs",
        flow.node("aft-regression").variables().containsKey("first.scale"));
    Maker.extend(
        flow,
        Recipe.parse(
            """
        nodes:
          curve: {node: survival-curve, in: {table: ltrc-builder, 0: aft-regression/0}, bind: {start: first.scale}}
          cox: {node: cox-regression, in: {table: ltrc-builder, 0: aft-regression/0}, set: {covariates: soil}, bind: {seed: first.rows}}
        """));
    BufferedDataTable summary = flow.execute().table("aft-regression/summary");
    assertEquals(
        Tables.numbers(summary, "scale")[0], flow.node("curve").effective().getDouble("start"), 0);
    assertEquals(
        Tables.numbers(summary, "rows")[0], flow.node("cox").effective().getInt("seed"), 0);
    assertFalse(flow.node("aft-regression").variables().containsKey("aft_regression_scale"));
  }

  /** Sites a and c have lives of 1 to 10 and of 10 to 100 hours. At site b nothing failed. */
  private Flow sites(String yaml) throws Exception {
    Flow flow = closing(Flow.create(Flow.newPlace().resolve("sites")));
    flow.add(
        "lives",
        GivenTable.of(
            "site,hours,failed",
            30,
            i ->
                new DataCell[] {
                  new StringCell(List.of("a", "b", "c").get(i / 10)),
                  new DoubleCell((1 + i % 10) * (i < 20 ? 1 : 10)),
                  new IntCell(i / 10 == 1 ? 0 : 1)
                }));
    Maker.extend(flow, Recipe.parse(yaml));
    return flow;
  }

  @Test
  public void aGroupWithoutFailuresStopsTheLoopUnlessEmptyResultsAreChosen() throws Exception {
    Flow flow =
        sites(
            LOOP.formatted(false) + "  end: {node: loop-end, in: {1: score/summary, 0: write/0}}");
    assertFalse(flow.manager().executeAllAndWaitUntilDone());
    assertTrue(LoggedErrors.take().contains("No unit failed"));
  }

  @Test
  public void aGroupWithoutFailuresGivesASummaryThatSaysSo() throws Exception {
    Flow flow =
        sites(LOOP.formatted(true) + "  end: {node: loop-end, in: {1: score/summary, 0: write/0}}");
    BufferedDataTable all = flow.execute().table("end/1");
    assertArrayEquals(new double[] {10, Double.NaN, 10}, Tables.numbers(all, "events"), 0);
    assertEquals("empty-results", Tables.column(all, "warning_codes").get(1).toString());
    assertFalse(Tables.column(all, "warning_codes").get(2).toString().contains("empty-results"));
  }

  @Test
  public void anEmptyModelIsPassedOnAndTheOtherGroupsArePredicted() throws Exception {
    Flow flow =
        sites(
            LOOP.formatted(true).replaceAll("  (score|write):.*\n", "")
                + "  end: {node: loop-end, in: {1: predict}}");
    double[] medians = Tables.numbers(flow.execute().table("end/1"), "median_life");
    assertEquals(20, medians.length);
    assertArrayEquals(
        new double[] {5.5 * Math.log(2), 55 * Math.log(2)},
        new double[] {medians[0], medians[19]},
        1e-6);
  }

  @Test
  public void emptyResultsAreSavedAndOpenedAndWriteNoModel() throws Exception {
    Flow flow =
        sites(
            LOOP.formatted(true)
                .replaceAll(
                    "  start:.*",
                    "  start: {node: nominal-value-row-filter, in: {1: lives}, set: {selected_column: site, filter config/included_names: [b]}}"));
    flow.execute().save();
    assertTrue(
        flow.node("write").message(), flow.node("write").message().contains("nothing was written"));
    assertFalse(Files.exists(flow.folder().resolve("data/model.json")));
    assertHoldTheSummary(flow.node("fit"), "aft_regression_");
    for (String name : List.of("fit", "predict")) {
      assertTrue(
          flow.node(name).message(),
          flow.node(name).message().startsWith("The results are empty. No unit failed"));
      assertTrue(flow.node(name).view().contains("No unit failed"));
    }
    assertEquals(0, flow.table("fit/coefficients").size());
    FlowNode reopened = closing(Flow.openCopy(flow.folder())).node("fit");
    assertTrue(ModelPortTest.view(reopened).contains("The model is empty. No unit failed"));
  }
}
