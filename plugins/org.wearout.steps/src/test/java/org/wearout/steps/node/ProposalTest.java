package org.wearout.steps.node;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Test;
import org.wearout.core.RefusalException;
import org.wearout.steps.Runner;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Schema;

/** What new nodes guess from columns as users name them. */
public class ProposalTest {
  private static final Map<Character, ColumnType> TYPES =
      Map.of(
          '#',
          ColumnType.WHOLE,
          '.',
          ColumnType.NUMBER,
          '@',
          ColumnType.DATE,
          '$',
          ColumnType.TEXT);

  /** Each name starts with the sign of its type. */
  private static Schema table(String columns) {
    return new Schema(
        Arrays.stream(columns.split(",", -1))
            .map(name -> new Field(name.substring(1), TYPES.get(name.charAt(0))))
            .toList());
  }

  private static Proposal guess(String step, String columns) {
    return Proposal.of(Steps.byId(step), Map.of("table", table(columns)), Map.of());
  }

  private static Map<String, String> build(String register, String log) {
    return Proposal.of(
            Steps.byId("ltrc-builder"),
            Map.of("table", table(register), "failures", table(log)),
            Map.of())
        .values();
  }

  @Test
  public void aLifeTestGivesItsHoursAndStatus() {
    assertEquals(
        Map.of("lifetimes", "exit", "exit", "TestHours", "event", "Status"),
        guess("aft-regression", "$Serial,$Failure mode,#Start time,.TestHours,$Status").values());
    assertEquals(
        Map.of("lifetimes", "exit", "exit", "hours", "event", "failed", "stress", "temperature"),
        guess("acceleration-test", "$unit_id,#temperature,#voltage,#hours,#failed").values());
  }

  @Test
  public void twoAgesGiveAnIntervalOnlyWhereTheStepTakesOne() {
    assertEquals(
        Map.of("lifetimes", "interval", "lower", "left", "upper", "right"),
        guess("farrington-model", "#left,$right,#trt").values());
    assertEquals(Map.of(), guess("cox-regression", "#left,$right,#trt").values());
  }

  @Test
  public void aColumnOfTheCensoredIsNotTakenForTheEventAndTheWordsSaySo() {
    Proposal proposal = guess("survival-curve", ".hours,#censored");
    assertEquals(
        Optional.of(
            "Guessed from the column names: Exit age = \"hours\". None was found for: Event."),
        proposal.words(Settings.of(proposal.step().options(), proposal.under(Map.of()))));
  }

  @Test
  public void nothingIsGuessedAfterABuilder() {
    String built = "#km,$status,.entry,.exit,#event,#failures,.time_observed";
    for (String step : List.of("aft-regression", "survival-curve", "failure-rate-regression")) {
      assertEquals(Map.of(), guess(step, built).values());
    }
  }

  @Test
  public void aRegisterAndItsLogAreToldFromTheColumnsOfAMapExport() {
    assertEquals(
        Map.of(
            "installed",
            "INSTALLATION_DATE",
            "id",
            "WATMAINID",
            "failed",
            "INCIDENT_DATE",
            "failureId",
            "ASSETID"),
        build(
            "#OBJECTID,#WATMAINID,$STATUS,#ROADSEGMENTID,$LINED_DATE,$INSTALLATION_DATE,$GlobalID",
            "#OBJECTID,#WATBREAKINCIDENTID,$BREAK_TYPE,$STATUS_DATE,$INCIDENT_DATE,#ASSETID,#ASSET_YEAR_INSTALLED"));
  }

  @Test
  public void theLogsIdIsTheRegistersWhereItHasThatColumn() {
    assertEquals(
        Map.of(
            "installed",
            "Year built",
            "id",
            "Tag",
            "removed",
            "retired_on",
            "failed",
            "Date",
            "failureId",
            "Tag"),
        build("$Tag,$Installed by,#Year built,@retired_on", "#id,$Tag,@Date,.repair_cost"));
  }

  @Test
  public void withoutALogTheFailureDateIsSoughtInTheRegister() {
    assertEquals(
        Map.of("installed", "installed", "failed", "FirstFailure"),
        guess("ltrc-builder", "@installed,#failures,@FirstFailure").values());
  }

  @Test
  public void aGuessNeverReplacesAValue() {
    Map<String, List<String>> all =
        guess("aft-regression", ".hours,#failed,.km")
            .under(Map.of("exit", List.of("km"), "event", List.of("")));
    assertEquals(
        Map.of("lifetimes", List.of("exit"), "exit", List.of("km"), "event", List.of("failed")),
        all);
  }

  @Test
  public void aStepItselfGuessesNothing() {
    Step step = Steps.byId("aft-regression");
    Setup setup =
        new Setup(
            Settings.of(step.options(), Map.of()),
            Map.of("table", table(".hours,#failed")),
            Map.of());
    assertThrows(RefusalException.class, () -> Runner.plan(step, setup));
  }
}
