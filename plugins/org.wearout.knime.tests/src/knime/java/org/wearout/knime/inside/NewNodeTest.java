package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Option;

/** What a user meets on dropping a node: its guesses, and its dialog's lists and checks. */
public class NewNodeTest extends InKnime {
  private static final String GUESSED = "Guessed from the column names: ";

  /** A life test of 40 units, whose status is 2 for a failure and 1 for a survivor. */
  private static GivenTable lab(String names) {
    return GivenTable.of(
        names,
        40,
        i ->
            new DataCell[] {
              new StringCell("U" + i),
              new StringCell(i % 2 == 0 ? "Acme" : "Best, Inc."),
              new IntCell(6 + 3 * (i % 3)),
              new DoubleCell(100 + 37 * (i * 7 % 40)),
              new IntCell(i % 5 == 0 ? 0 : 1),
              new IntCell(i % 5 == 0 ? 1 : 2)
            });
  }

  private Flow dropped(String step) throws Exception {
    Flow flow = closing(Flow.create(Flow.newPlace().resolve("dropped")));
    flow.add("lab", lab("Serial No,maker,volts,Test Hours,Failed,code"));
    FlowNode node = flow.add("node", Factories.create(step));
    // Selecting a node opens its dialog, so that often happens before it is connected.
    assertEquals("", new Dialog(node).notice());
    flow.connect("lab", node, "table");
    return flow.executeSources();
  }

  private Flow droppedOnPipes(String step) throws Exception {
    Flow flow =
        closing(
            Maker.make(
                Recipe.parse(
                    "nodes: {pipes: {read: examples/data/pipes.csv}, breaks: {read: examples/data/breaks.csv}}")));
    FlowNode node = flow.add("node", Factories.create(step));
    flow.connect("pipes", node, "table");
    flow.connect("breaks", node, "failures");
    return flow.executeSources();
  }

  @Test
  public void aDroppedLearnerRunsOnItsGuessesAndSaysSoEverywhere() throws Exception {
    Flow flow = dropped("aft-regression");
    FlowNode node = flow.node("node");
    String guess = GUESSED + "Exit age = \"Test Hours\", Event = \"Failed\".";
    assertTrue(node.message(), node.state().isConfigured() && node.message().startsWith(guess));
    assertTrue(node.message(), node.message().contains("No covariates are chosen"));

    flow.execute();
    assertEquals(32, Tables.numbers(node.table("summary"), "events")[0], 0);
    assertTrue(
        node.message(),
        node.message().contains(guess) && node.message().contains("No covariates are chosen"));
    assertTrue(
        node.variables()
            .get("aft_regression_warning_codes")
            .getStringValue()
            .contains("column-guessed"));
    assertTrue(node.view().contains(GUESSED));

    Dialog dialog = new Dialog(node);
    dialog.keep("dropped-learner");
    assertEquals(guess, dialog.notice());
    assertEquals(
        List.of("exit", "Test Hours", "Failed"),
        List.of("lifetimes", "exit", "event").stream()
            .map(key -> dialog.data().get(key).asText())
            .toList());
  }

  @Test
  public void applyingKeepsTheGuessAndEndsTheGuessing() throws Exception {
    Flow flow = dropped("aft-regression");
    FlowNode node = flow.node("node");
    assertTrue(
        new Dialog(node)
            .apply(Map.of("event", "", "covariates", List.of("volts")))
            .path("isApplied")
            .asBoolean());
    assertEquals("", node.message());
    assertEquals("Test Hours", node.effective().getString("exit"));
    Dialog again = new Dialog(node);
    assertEquals(
        "A saved choice of none stays", "", again.data().get("event").asText() + again.notice());

    flow.add("renamed", lab("Serial No,maker,volts,hours,Failed,code"));
    flow.connect("renamed", node, "table");
    assertTrue(
        node.message(),
        node.state().isIdle() && node.message().contains("no column \"Test Hours\""));
  }

  @Test
  public void aGuessFollowsTheInputUntilItIsAppliedButYieldsToAVariable() throws Exception {
    Flow flow = dropped("aft-regression");
    flow.show("node", "chart", false);
    flow.add("renamed", lab("Serial No,maker,volts,cycles,Failed,code"));
    FlowNode node = flow.node("node");
    flow.connect("renamed", node, "table");
    assertTrue(node.message(), node.message().contains("Exit age = \"cycles\""));

    flow.variables(Map.of("age", "volts"));
    flow.manager().resetAndConfigureAll();
    node.bind(Map.of("exit", "age"));
    assertTrue(node.message(), node.message().startsWith(GUESSED + "Event = \"Failed\"."));
    assertEquals("volts", new Dialog(node).data().get("exit").asText());
  }

  @Test
  public void aPlannerGuessesItsRegisterAndLogAndAsksOnlyForTheWindow() throws Exception {
    Flow flow = droppedOnPipes("renewal-planner");
    flow.save();
    FlowNode node = closing(Flow.openCopy(flow.folder())).node("node");
    assertTrue(
        node.message(),
        node.message().contains("\"First day of the window\"") && node.message().contains(GUESSED));
    Dialog dialog = new Dialog(node);
    dialog.keep("dropped-planner");
    assertEquals(
        List.of("installed", "pipe_id", "", "break_date", "pipe_id", "length"),
        List.of("installed", "id", "removed", "failed", "failureId", "length").stream()
            .map(key -> dialog.data().get(key).asText())
            .toList());
    List<String> plain =
        node.step().orElseThrow().options().stream()
            .map(Option::key)
            .filter(key -> !dialog.control(key).at("/options/isAdvanced").asBoolean())
            .toList();
    assertTrue(plain.toString(), plain.size() <= 13);
    dialog.apply(Map.of("windowStart", "2005", "windowEnd", "2024-12-31"));
    assertTrue(node.message(), node.state().isConfigured() && !node.message().contains(GUESSED));
  }

  @Test
  public void aDateIsCheckedAsItIsTyped() throws Exception {
    JsonNode control = new Dialog(droppedOnPipes("ltrc-builder").node("node")).control("windowEnd");
    String pattern = control.at("/options/validation/pattern/parameters/pattern").asText();
    for (String good : List.of("", "today", "2024", "2024-02-29", "2024-12-31", "1999-04-30")) {
      assertTrue(good + control, good.matches(pattern));
    }
    for (String bad :
        List.of("24", "2024-13-01", "2024-02-30", "2024-04-31", "03/04/2020", "yesterday")) {
      assertFalse(bad, bad.matches(pattern));
    }
  }

  @Test
  public void covariatesHaveKnimesFilterAndNeverOfferTheOutcome() throws Exception {
    Dialog dialog = new Dialog(dropped("cox-regression").node("node"));
    assertEquals("typedStringFilter", dialog.control("covariates").at("/options/format").asText());
    assertFalse(dialog.provided("covariates").at("/0/type/text").asText().isEmpty());
    assertEquals(List.of("Serial No", "maker", "volts", "code"), dialog.choices("covariates"));
    dialog.enter("event", "code");
    assertEquals(List.of("Serial No", "maker", "volts", "Failed"), dialog.choices("covariates"));
    assertFalse(dialog.choices("strata").contains("code"));

    Dialog built =
        new Dialog(
            closing(Maker.make(Recipe.ofExample(Steps.byId("cox-regression"))))
                .executeSources()
                .node("cox-regression"));
    assertTrue(built.choices("covariates").contains("soil"));
    assertEquals(
        List.of(),
        built.choices("covariates").stream()
            .filter(List.of("exit", "event", "failures", "time_observed")::contains)
            .toList());
  }

  @Test
  public void aPatternChoosesCovariatesButNotTheOutcomeAndYieldsToAVariable() throws Exception {
    Flow flow = dropped("cox-regression");
    FlowNode node = flow.node("node");
    Dialog dialog = new Dialog(node);
    dialog
        .data()
        .withObject("/covariates")
        .put("mode", "REGEX")
        .withObject("/patternFilter")
        .put("pattern", "(");
    assertTrue(dialog.apply(Map.of()).toString().contains("cannot be read"));
    assertTrue(LoggedErrors.take().contains("Error applying data"));
    dialog.data().withObject("/covariates/patternFilter").put("pattern", ".*s");
    assertTrue(dialog.apply(Map.of()).path("isApplied").asBoolean());
    assertEquals(
        "[volts]", Tables.column(flow.execute().table("node/coefficients"), "term").toString());
    assertEquals("REGEX", new Dialog(node).data().at("/covariates/mode").asText());

    flow.variables(Map.of("chosen", List.of("maker")));
    flow.manager().resetAndConfigureAll();
    node.bind(Map.of("covariates", "chosen"));
    assertEquals(
        "[maker=Best, Inc.]",
        Tables.column(flow.execute().table("node/coefficients"), "term").toString());
  }

  @Test
  public void levelsAreChosenFromLists() throws Exception {
    Flow flow = dropped("cox-regression");
    Dialog dialog = new Dialog(flow.node("node"));
    assertEquals(List.of("0", "1"), dialog.choices("eventValue"));
    dialog.enter("event", "code");
    dialog.enter("covariates", List.of("maker", "volts"));
    assertEquals(List.of("1", "2"), dialog.choices("eventValue"));
    assertEquals(
        List.of("maker=Acme", "maker=Best, Inc.", "volts=6", "volts=9", "volts=12"),
        dialog.choices("reference"));
    List<String> references = List.of("maker=Best, Inc.", "volts=12");
    dialog.apply(
        Map.of(
            "eventValue", List.of("2"), "categorical", List.of("volts"), "reference", references));
    assertEquals(
        "[maker=Acme, volts=6, volts=9]",
        Tables.column(flow.execute().table("node/coefficients"), "term").toString());
    assertEquals(32, Tables.numbers(flow.table("node/summary"), "events")[0], 0);
    Dialog again = new Dialog(flow.node("node"));
    again.keep("levels");
    assertEquals(
        references,
        IntStream.range(0, 2)
            .mapToObj(i -> again.data().get("reference").get(i).asText())
            .toList());
  }

  @Test
  public void aRefusalNamesTheFieldAndSaysIfItIsAdvanced() throws Exception {
    Flow flow = dropped("aft-regression");
    FlowNode node = flow.node("node");
    node.set(Map.of("lifetimes", "exit", "exit", "Test Hours", "weight", "gone"));
    assertTrue(node.message(), node.message().contains("\"Weight\" (an advanced setting) needs"));
    node.set(Map.of("weight", "", "event", "code"));
    assertFalse(flow.manager().executeAllAndWaitUntilDone());
    String logged = LoggedErrors.take();
    assertTrue(
        logged, logged.contains("\"Value that means failure\"") && !FLAG.matcher(logged).find());
  }
}
