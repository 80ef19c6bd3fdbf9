package org.wearout.steps.input;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/**
 * Tables as people export them, in the form in which KNIME hands them over. The fits of the cases
 * are from R's survival 3.5; the rest are exponential mean lives, worked by hand.
 */
public class ExportedTablesTest {
  /** 210 hours and 4 failures. */
  private static final String ROWS = "A,10,1\nB,20,1\nC,30,0\nD,40,1\nE,45,0\nF,65,1\n";

  private static final String HEADER = "unit,hours,event\n";

  private static Trial example(String name) {
    return Trial.of("aft-regression", Frames.read(Project.example(name + ".csv")));
  }

  private static Trial fit(String csv) {
    return Trial.of("aft-regression", Frames.parse(csv)).with("--method exponential --exit hours");
  }

  private static double intercept(Outcome outcome) {
    return outcome.numbers("coefficients", "estimate")[0];
  }

  private static Outcome assertMeanLife(double expected, Trial trial) {
    Outcome outcome = trial.run();
    assertEquals(expected, Math.exp(intercept(outcome)), 1e-6 * expected);
    return outcome;
  }

  private static double[] numbers(String... cells) {
    return Numbers.read(TextColumn.of("x", List.of(cells)));
  }

  @Test
  public void aTotalsRowIsLeftOutAndListed() {
    Outcome outcome = example("totals-row-lives").with("--exit hours").run();
    outcome.assertWarns(WarningCode.ROWS_LEFT_OUT, "a totals row", "row 21");
    assertEquals(2.043965, 1 / outcome.summary("scale"), 1e-6);
    for (String last :
        List.of(
            "Total,210,4",
            "GRAND TOTAL:,210,",
            "Summe,210,4",
            "Sum of 6 units,210,4",
            "Total,999,1",
            ",210,4",
            "Alle,210,",
            "Average,35,",
            "Total,210,4\nMean,35,0.67\nMax,65,1",
            "Total,210,4\nPrinted on 3 May 2024,,")) {
      assertMeanLife(52.5, fit(HEADER + ROWS + last)).assertWarns("a totals row", "row 7");
    }
    assertMeanLife(52.5, fit(HEADER + "Total,210,4\n" + ROWS)).assertWarns("totals row", "row 1");
    assertMeanLife(
            52.5,
            fit(
                HEADER
                    + ROWS.replace("D,", "North total,60,2\nD,")
                    + "South total,150,2\nTotal,210,4"))
        .assertWarns("3 rows left out: a totals row");
  }

  @Test
  public void aTotalIsFoundInALargeTableToo() {
    String rows =
        IntStream.range(0, 40_000).mapToObj(i -> "U" + i + ",5,1\n").collect(Collectors.joining());
    assertMeanLife(5, fit(HEADER + rows + "Total,200000,1")).assertWarns("totals row");
  }

  @Test
  public void recordsThatOnlySoundLikeTotalsStay() {
    for (String csv :
        List.of(
            "oil,hours,event\nShell,10,1\nTotal,20,1\nShell,30,0\nBP,40,1\nBP,45,0\nTotal,65,1\n",
            "state,hours,event\nGood,10,1\nPoor,20,1\nGood,30,0\nPoor,40,1\nGood,45,0\nAverage,65,1\n",
            "hours,event,damage\n10,1,Seal\n20,1,Total loss\n30,0,\n40,1,Seal\n45,0,\n65,1,Total loss\n",
            HEADER + ROWS.replace("F,", "Max,"),
            HEADER + ROWS.replace("F,", "Total Garage North,"))) {
      assertFalse(csv, assertMeanLife(52.5, fit(csv)).warns(WarningCode.ROWS_LEFT_OUT));
    }
  }

  @Test
  public void aBareSumIsKeptWithADoubt() {
    assertMeanLife(60, fit("hours\n10\n20\n30\n40\n45\n65\n210\n"))
        .assertWarns(WarningCode.FILE_SHAPE, "sum of all the rows above");
  }

  @Test
  public void unitsRepeatedHeadersAndNotesAreLeftOut() {
    for (String units :
        List.of(
            ",h,",
            ",-,-",
            "----,-----,-----",
            "-,[h],0/1",
            "text,(hrs),1=failed",
            "Einheit,Laufzeit,Ausfall")) {
      assertMeanLife(52.5, fit(HEADER + units + "\n" + ROWS)).assertWarns("row of units", "row 1");
    }
    assertMeanLife(52.5, fit(HEADER + ROWS.replace("D,", HEADER + "D,")))
        .assertWarns("repeat of the header", "row 4");
    assertMeanLife(52.5, fit(HEADER + ROWS + "6 rows selected,,")).assertWarns("note below");
    fit(HEADER + "Z,unknown,1\n" + ROWS).assertRefused("row 1", "unknown");
  }

  @Test
  public void aCovariateUnderARowOfUnitsStaysANumber() {
    String rows = "1,1,1\n3,1,1\n4,1,2\n8,1,2\n";
    assertEquals(
        Math.log(3),
        fit("hours,event,x\nh,,mm\n" + rows)
            .with("--covariates x")
            .run()
            .coefficient("x", "estimate"),
        1e-8);
  }

  @Test
  public void registersAndLogsListTheirStrayRows() {
    String register =
        "id,length,installed\n,m,yyyy-mm-dd\n1,10,1990-01-01\n2,20,1991-01-01\n3,5,1992-01-01\nTotal,35,3";
    String log = "id,cost,date\n-,EUR,Date\n1,100,2015-06-01\n3,250,2016-06-01\nSum,350,";
    for (String step : List.of("ltrc-builder", "interval-builder")) {
      Outcome built =
          Trial.of(step, Frames.parse(register))
              .table("failures", Frames.parse(log))
              .with(
                  "--id id --installed installed --failed date --window-start 2010 --window-end 2022")
              .run();
      assertEquals(List.of("1", "2", "3"), built.texts("lifetimes", "id"));
      assertEquals(2, built.summary("events"), 0);
      String units = "a row of units under the header";
      assertEquals(
          List.of(units, "a totals row", units, "a totals row"), built.texts("excluded", "reason"));
      assertEquals(List.of("1", "5", "1", "4"), built.texts("excluded", "row"));
    }
  }

  @Test
  public void thePredictorGivesStrayRowsNoResult() {
    Frame table = Frames.parse("unit,hours,event\n,h,\n" + ROWS + "Total,210,4");
    Outcome predicted =
        Trial.of("survival-predictor", table)
            .model(fit(HEADER + ROWS).run().model())
            .with("--age HOURS --horizon 10")
            .run()
            .assertWarns(WarningCode.ROWS_LEFT_OUT, "a totals row", "row 8");
    assertEquals(6 * -Math.expm1(-10 / 52.5), predicted.summary("expected_failures"), 1e-6);
    double[] medians = predicted.numbers("predictions", "median_life");
    assertTrue(Double.isNaN(medians[0]) && Double.isNaN(medians[7]));
    assertEquals(6, Arrays.stream(medians).filter(Double::isFinite).count());
  }

  @Test
  public void aBlankBesideMarkedFailuresIsASurvivor() {
    Outcome outcome =
        example("blank-mode").with("--exit Hours --event Mode --event-value Seal").run();
    outcome.assertWarns(WarningCode.VALUES_ASSUMED, "blank in 15 rows");
    assertEquals(9.110741, intercept(outcome), 1e-6);
    assertEquals(1.196540, outcome.summary("scale"), 1e-6);
    assertMeanLife(52.5, fit(HEADER + ROWS.replace(",0\n", ",\n"))).assertWarns("blank in 2 rows");
    assertMeanLife(
        52.5,
        fit(HEADER + ROWS.replace(",0\n", ",N/A\n").replace(",1\n", ",x\n"))
            .with("--event-value X"));
  }

  @Test
  public void aBlankBesideMarkedSurvivorsIsNotKnown() {
    assertMeanLife(52.5, fit(HEADER + ROWS + "G,70,")).assertWarns("no value in \"event\"");
    String coded = ROWS.replace(",1\n", ",2\n").replace(",0\n", ",1\n");
    assertMeanLife(52.5, fit(HEADER + coded + "G,70,").with("--event-value 2"));
    assertMeanLife(52.5, fit(HEADER + ROWS + "G,70,\nH,71,\nI,72,"))
        .assertWarns(WarningCode.BIASED_EXCLUSION, "More rows are blank");
  }

  @Test
  public void severalWordsForAFailureCanBeNamed() {
    Trial trial = fit("hours,event\n10,Failed\n20,Failure\n30,Running\n40,failed\n");
    assertFalse(
        assertMeanLife(100.0 / 3, trial.with("--event-value Failed, Failure"))
            .warns(WarningCode.EVENT_CODING));
    assertMeanLife(50, trial.with("--event-value Failed"))
        .assertWarns(WarningCode.EVENT_CODING, "survivors: \"Failure\", \"Running\"");
    trial.with("--event-value Failed,Failur").run().assertWarns("never \"Failur\"");
    assertMeanLife(
        30, fit("hours,event\n10,\"Leak, major\"\n20,Leak\n").with("--event-value Leak, major"));
  }

  @Test
  public void anEventColumnNamedForSurvivorsRaisesADoubt() {
    Trial trial = example("censored-flag").with("--exit hours --event censored");
    trial.run().assertWarns(WarningCode.EVENT_CODING, "\"censored\"", "swapped");
    Outcome right = trial.with("--event-value 0").run().assertNoWarnings();
    assertEquals(15, right.summary("events"), 0);
    assertEquals(1.924453, 1 / right.summary("scale"), 1e-6);
    assertFalse(trial.with("--event-value 1").run().warns(WarningCode.EVENT_CODING));
    for (String name :
        List.of("Suspended", "is_censored", "isAlive", "cens", "In service", "uncensored")) {
      Outcome outcome = fit("unit,hours," + name + "\n" + ROWS).with("--event", name).run();
      assertEquals(name, !name.equals("uncensored"), outcome.warns(WarningCode.EVENT_CODING));
    }
  }

  @Test
  public void anUnusedColumnOfCountsRaisesADoubt() {
    Trial trial = example("count-column").with("--exit months --event failed");
    trial.run().assertWarns(WarningCode.COLUMN_UNUSED, "\"Quantity\"", "--weight");
    Outcome right = trial.with("--weight quantity").run();
    assertFalse(right.warns(WarningCode.COLUMN_UNUSED));
    assertEquals(3.328256, intercept(right), 1e-6);
    assertEquals(0.410033, right.summary("scale"), 1e-6);
    for (String name : List.of("n", "Qty", "No. of units", "Number In State", "freq", "count")) {
      fit("hours,event," + name + "\n1,1,2\n2,1,1\n3,0,40\n").run().assertWarns("--weight");
    }
    for (String csv :
        List.of(
            "count\n1,1,1\n2,1,1\n3,0,1",
            "n\n1,1,1\n2,1,2\n3,0,3",
            "id,number\n1,1,A,1\n2,1,B,8\n3,0,C,2",
            "weight\n1,1,71\n2,1,64\n3,0,80",
            "quantity\n1,1,1.5\n2,1,2\n3,0,7")) {
      assertFalse(csv, fit("hours,event," + csv).run().warns(WarningCode.COLUMN_UNUSED));
    }
  }

  @Test
  public void namesMatchInAnyCase() {
    Outcome built =
        Trial.of("ltrc-builder", Frames.read(Project.example("header-case.csv")))
            .with("--installed installed --failed failed --window-start 2010 --window-end 2022")
            .run();
    double[] events = built.numbers("lifetimes", "event");
    assertEquals(24, events.length);
    assertEquals(14, Arrays.stream(events).sum(), 0);
    assertMeanLife(52.5, fit("UNIT,Hours,EVENT\n" + ROWS));
    assertMeanLife(
        3,
        Trial.of("aft-regression", Frames.parse("ENTRY,EXIT,EVENT\n1,3,1\n2,6,1\n"))
            .with("--method exponential"));
    fit("HOURS,Hours,event\n1,2,1\n2,3,1\n").assertRefused("\"HOURS\", \"Hours\"");
  }

  @Test
  public void aRenamedTwinOfAUsedColumnIsNamed() {
    fit("hours (#1),hours,event\n" + ROWS).run().assertWarns(WarningCode.FILE_SHAPE, "two columns");
  }

  @Test
  public void numbersMayShareAUnit() {
    Outcome outcome = example("units-in-cells").with("--exit hours --covariates diameter").run();
    assertEquals(0.000433, outcome.coefficient("diameter", "estimate"), 5e-7);
    outcome.assertWarns(WarningCode.VALUES_ASSUMED, "\"mm\"");
    assertArrayEquals(new double[] {1, 2.5, 0}, numbers("1 hour", "2,5 hrs", "0"), 0);
    assertArrayEquals(new double[] {1200.5, 30}, numbers("$1,200.50", "$30"), 0);
    assertArrayEquals(new double[] {85, -40, Double.NaN}, numbers("85°C", "-40 °C", "n/a"), 0);
    assertArrayEquals(new double[] {6, 8}, numbers("6\"", "8 in"), 0);
    for (String other : List.of("6 in", "200")) {
      fit("hours,x\n1,150 mm\n2,150 mm\n3," + other + "\n4," + other)
          .with("--covariates x")
          .assertRefused("one unit", "row 3", other);
    }
  }

  @Test
  public void codesThatBeginWithADigitStayCategories() {
    for (List<String> pair :
        List.of(
            List.of("1A", "2C"),
            List.of("1A", "2A"),
            List.of("2WD", "4WD"),
            List.of("1st", "2nd"))) {
      String csv =
          "hours,x\n1,a\n3,a\n4,b\n8,b\n"
              .replace(",a", "," + pair.get(0))
              .replace(",b", "," + pair.get(1));
      assertEquals(
          Math.log(3),
          fit(csv).with("--covariates x").run().coefficient("x=" + pair.get(1), "estimate"),
          1e-8);
    }
  }

  @Test
  public void textDecidesItsOwnDecimalMark() {
    assertArrayEquals(new double[] {1234, 0.5}, numbers("1.234", "0,5"), 0);
    assertArrayEquals(new double[] {1234, 1234567}, numbers("1,234", "12,34,567"), 0);
    assertArrayEquals(new double[] {1234.5, 2}, numbers("1 234,5", "2"), 0);
    assertArrayEquals(new double[] {13.5, 2}, numbers("\uff11\uff13\uff0e\uff15", "2"), 0);
    fit("hours\n812\n\"1,123\"\n").assertRefused("row 2", "decimal mark or divide thousands");
    fit("hours\n8.5\n\"1,5\"\n").assertRefused("mixes decimal marks", "row 1", "row 2");
  }

  @Test
  public void losingRowsOfOneKindIsABias() {
    String failures = "F,10,1\n".repeat(12);
    String survivors = "S,20,0\n".repeat(200);
    fit(HEADER + failures + "S,,0\n".repeat(9) + "S,20,0\n")
        .run()
        .assertWarns(
            WarningCode.BIASED_EXCLUSION,
            "9 of 9 are survivors",
            "no value in \"hours\"",
            "too short");
    fit(HEADER + failures + survivors + "F,,1\n".repeat(6))
        .run()
        .assertWarns(WarningCode.BIASED_EXCLUSION, "6 of 6 are failures", "too long");
    // A tenth of each kind is nearly all survivors, too.
    assertFalse(
        fit(HEADER + failures + survivors + "F,,1\n" + "S,,0\n".repeat(22))
            .run()
            .warns(WarningCode.BIASED_EXCLUSION));
  }
}
