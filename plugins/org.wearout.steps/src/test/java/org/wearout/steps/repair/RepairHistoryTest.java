package org.wearout.steps.repair;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Estimates;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The Repair History against R, brute force and known truths. */
public class RepairHistoryTest {
  private static Trial ages(Frame table) {
    return Trial.of("repair-history", table).with("--id system --age time --event event");
  }

  private static Trial published(String name) {
    return ages(Frames.read(Project.reference("fleet/" + name + ".csv")));
  }

  private static Trial csv(String rows) {
    return ages(Frames.parse("system,time,event,cost,entry\n" + rows.replace(' ', '\n')));
  }

  @Test
  public void theMeanCurveIsLawlessAndNadeaus() {
    for (String name : List.of("valveseat", "five_systems")) {
      Outcome out = published(name).run();
      Expected r = Expected.ofFleet(name, "mcf");
      int[] steps =
          r.terms("mcf").keySet().stream()
              .mapToInt(
                  term ->
                      Ties.countUpTo(
                              out.numbers("mcf", "time"), Double.parseDouble(term.substring(2)))
                          - 1)
              .toArray();
      Map.of("mcf", "mcf", "se", "std_error", "log_lower", "lower", "log_upper", "upper")
          .forEach(
              (quantity, column) ->
                  r.check(quantity, 1e-9, Order.take(out.numbers("mcf", column), steps)));
    }
  }

  @Test
  public void trendTestsAndCrowAmsaaMatchR() {
    for (String name :
        List.of(
            "valveseat",
            "five_systems",
            "trend30",
            "system_growth",
            "grampus",
            "halfbeak",
            "aircon")) {
      Outcome out = published(name).with("--repair as-old").run();
      Expected.ofFleet(name, "laplace").check("U", 1e-9, out.summary("laplace_z"));
      Expected.ofFleet(name, "laplace").check("p", 1e-6, out.summary("laplace_p_value"));
      Expected.ofFleet(name, "mil_hdbk_189")
          .check("chisq", 1e-9, out.summary("mil_hdbk_chi_square"));
      assertEquals(
          Expected.ofFleet(name, "mil_hdbk_189").get("p"), out.summary("mil_hdbk_p_value"), 1e-9);
      Expected r = Expected.ofFleet(name, "crow_amsaa");
      r.check("loglik", 1e-9, out.summary("log_likelihood"));
      Estimates estimates = Estimates.of(out);
      List.of("beta", "eta", "lambda", "mtbf_cumulative", "mtbf_instantaneous")
          .forEach(quantity -> r.check(quantity, 1e-6, estimates.get(quantity, "estimate")));
      estimates.check(
          "beta",
          "upper",
          r.get("beta") * Math.exp(1.959964 * r.get("se_beta") / r.get("beta")),
          1e-5);
    }
  }

  @Test
  public void kijimasModelsMatchR() {
    for (String name : List.of("five_systems", "halfbeak", "aircon", "nine_repairs")) {
      for (int type = 1; type <= 2; type++) {
        Outcome out = published(name).with("--repair kijima-" + type).run();
        Expected r = Expected.ofFleet(name, "kijima" + type);
        Estimates estimates = Estimates.of(out);
        List.of("q", "beta", "eta")
            .forEach(quantity -> r.check(quantity, 1e-6, estimates.get(quantity, "estimate")));
        r.check("loglik", 1e-9, out.summary("log_likelihood"));
        if (r.values().containsKey("se")) {
          estimates.check(
              "beta",
              "upper",
              r.get("beta") * Math.exp(1.959964 * r.get("se", "beta") / r.get("beta")),
              1e-4);
        }
      }
    }
  }

  @Test
  public void theVerdictComesFirst() {
    assertEquals(List.of("worse"), published("halfbeak").run().texts("summary", "trend"));
    assertEquals(List.of("none"), published("grampus").run().texts("summary", "trend"));
    Outcome out = Examples.trial("repair-history").run();
    assertEquals(List.of("worse", "none"), out.texts("trends", "trend"));
    assertEquals(Set.of("T017", "T063"), Set.copyOf(out.texts("units", "id").subList(0, 2)));
    assertTrue(out.html().indexOf("Getting worse") < out.html().indexOf("<figure"));
  }

  /**
   * Units of Kijima's first kind with beta 2.5 and eta 10, of which every other comes under watch
   * late.
   */
  private static Frame fleet(int units, double q, boolean whole) {
    SplittableRandom random = new SplittableRandom(units);
    StringBuilder csv = new StringBuilder("system,time,event,cost,entry\n");
    for (int unit = 0; unit < units; unit++) {
      int entry = unit % 2 * random.nextInt(15);
      int end = entry + 5 + random.nextInt(30);
      for (double age = next(random, 0, q); age <= end; age = next(random, age, q)) {
        csv.append(
            age > entry
                ? unit
                    + ","
                    + (whole ? Math.ceil(age) : age)
                    + ",1,"
                    + random.nextInt(9)
                    + ","
                    + entry
                    + "\n"
                : "");
      }
      csv.append(unit + "," + end + ",0,," + entry + "\n");
    }
    return Frames.parse(csv.toString());
  }

  private static double next(SplittableRandom random, double age, double q) {
    return age
        - q * age
        + 10 * Math.pow(Math.pow(q * age / 10, 2.5) - Math.log1p(-random.nextDouble()), 0.4);
  }

  @Test
  public void costsWithLateEntryAndTiesMatchTheDefinition() {
    Frame table = fleet(30, 0.5, true);
    Outcome out = ages(table).with("--entry entry --cost cost").run();
    double[] unit = table.numbers("system");
    double[] time = table.numbers("time");
    double[] event = table.numbers("event");
    double[] terms = new double[30];
    double mean = 0;
    for (int step = 0; step < out.table("mcf").rows(); step++) {
      double age = out.numbers("mcf", "time")[step];
      int[] watched =
          IntStream.range(0, time.length)
              .filter(i -> event[i] == 0 && time[i] >= age && table.numbers("entry")[i] < age)
              .map(i -> (int) unit[i])
              .toArray();
      double[] own = new double[30];
      IntStream.range(0, time.length)
          .filter(i -> event[i] == 1 && time[i] == age)
          .forEach(i -> own[(int) unit[i]] += table.numbers("cost")[i]);
      double rise = Arrays.stream(own).sum() / watched.length;
      mean += rise;
      for (int u : watched) {
        terms[u] += (own[u] - rise) / watched.length;
      }
      assertEquals(mean, out.numbers("mcf", "cost")[step], 1e-10);
      if (watched.length > 1 && mean > 0) {
        assertEquals(
            Math.sqrt(Arrays.stream(terms).map(term -> term * term).sum()),
            out.numbers("mcf", "cost_std_error")[step],
            1e-9);
      }
    }
  }

  @Test
  public void aLargeLateFleetGivesBackItsRestorationAndItsFuture() {
    Frame table = fleet(3000, 0.3, false);
    Outcome out = ages(table).with("--entry entry --horizon 5").run();
    assertEquals(List.of("kijima-1"), out.texts("summary", "repair"));
    Estimates.of(out).check("q", "estimate", 0.3, 0.1).check("beta", "estimate", 2.5, 0.05);
    double[] time = table.numbers("time");
    double[] event = table.numbers("event");
    SplittableRandom random = new SplittableRandom(2);
    int repairs = 0;
    for (int row = 0; row < time.length; row++) {
      for (int path = 0; path < 20 && event[row] == 0; path++) {
        double last = row > 0 && event[row - 1] == 1 ? time[row - 1] : table.numbers("entry")[row];
        double met = Math.pow((time[row] - 0.7 * last) / 10, 2.5);
        for (double age = 0.7 * last + 10 * Math.pow(met - Math.log1p(-random.nextDouble()), 0.4);
            age <= time[row] + 5;
            age = next(random, age, 0.3)) {
          repairs++;
        }
      }
    }
    assertEquals(repairs / 20.0, out.summary("expected"), 0.04 * repairs / 20);
  }

  @Test
  public void condensingManyAgesKeepsTheFit() {
    Frame one = Frames.read(Project.reference("fleet/five_systems.csv"));
    Frame copies =
        one.select(IntStream.range(0, 300 * one.rows()).map(row -> row % one.rows()).toArray());
    Outcome out =
        ages(Frames.with(
                copies,
                "system",
                row -> copies.numbers("system")[row] + 10 * Math.floorDiv(row, one.rows())))
            .with("--repair kijima-2")
            .run();
    List.of("q", "beta", "eta")
        .forEach(
            name ->
                Expected.ofFleet("five_systems", "kijima2")
                    .check(name, 1e-6, Estimates.of(out).get(name, "estimate")));
  }

  /**
   * Every unit is steady over its five years of watch, but the old are of a make with four times
   * the repairs.
   */
  @Test
  public void anOlderMakeIsNotTakenForAgeing() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder rows = new StringBuilder();
    for (int unit = 0; unit < 600; unit++) {
      int entry = unit % 2 * 10;
      for (double age = entry; age < entry + 5; ) {
        age -= Math.log1p(-random.nextDouble()) / (entry > 0 ? 4 : 1);
        rows.append(
            unit
                + ","
                + Math.min(age, entry + 5)
                + ","
                + (age < entry + 5 ? 1 : 0)
                + ",0,"
                + entry
                + " ");
      }
    }
    Outcome out =
        csv(rows.toString())
            .with("--entry entry")
            .run()
            .assertWarns(WarningCode.POOR_FIT, "another make");
    assertEquals(List.of("units-differ"), out.texts("summary", "trend"));
    assertFalse(Examples.trial("repair-history").run().warns(WarningCode.POOR_FIT));
  }

  @Test
  public void theNextRepairsOfOneSystemFollowItsPowerLaw() {
    Expected r = Expected.ofFleet("grampus", "crow_amsaa");
    assertEquals(
        r.get("expected_events", "t=20") - 56,
        published("grampus").with("--horizon 4").run().summary("expected"),
        1e-6);
  }

  @Test
  public void impossibleRowsAreRefusedByRow() {
    csv("1,2,1,5,0 1,9,1,5,0 1,8,0,,0").assertRefused("row 2", "after its unit's end of watch");
    csv("1,2,1,5,0 1,3,1,-5,0 1,8,0,,0").with("--cost cost").assertRefused("row 2", "negative");
    csv("1,2,1,5,3 1,4,1,5,3 1,8,0,,3")
        .with("--entry entry")
        .assertRefused("row 1", "start of watch");
    csv("1,2,1,5,0 1,2,1,5,0 1,5,1,5,0 ,6,1,5,0 1,9,0,,0")
        .with("--repair as-new")
        .run()
        .assertWarns(WarningCode.BUNCHED_FAILURES, "count as one")
        .assertWarns(WarningCode.ROWS_LEFT_OUT, "row 4");
    Outcome out =
        csv("1,2,1,5,0 1,9,1,5,0 1,5,1,5,0 1,8,0,,0").with("--invalid-rows exclude").run();
    assertEquals(List.of("2"), out.texts("excluded", "row"));
    csv("1,2,1,5,0 1,3,1,5,0 2,4,1,5,0 2,8,0,,0")
        .run()
        .assertWarns(WarningCode.BIASED_EXCLUSION, "no row for the end of watch");
  }

  private static Trial logged(String orders) {
    return Trial.of(
            "repair-history", Frames.parse("id,bought,km\nA,2020-01-01,1000\nB,2020-01-01,500"))
        .table("failures", Frames.parse("id,date,km,cost\n" + orders.replace(' ', '\n')))
        .with(
            "--id id --installed bought --failed date --window-start 2020 --window-end 2021 --cost cost");
  }

  @Test
  public void evenUseIsWarnedOfOnlyWhereItWasAssumed() {
    String whole = "A,2021-03-01,700,10 B,2021-02-01,300,4 A,2021-06-01,800,7";
    String gap = whole + " B,2021-07-01,,1";
    String meter = "--meter km --meter-end km";
    logged(gap)
        .with(meter)
        .run()
        .assertWarns(WarningCode.VALUES_ASSUMED, "the readings of 1 repair.");
    logged(whole)
        .with(meter + " --window-start 2021")
        .run()
        .assertWarns(WarningCode.VALUES_ASSUMED, "of 2 units at the window's start. Those");
    logged(gap)
        .with(meter + " --window-start 2021")
        .run()
        .assertWarns(WarningCode.VALUES_ASSUMED, "start and of 1 repair. Those");
  }

  @Test
  public void theForecastSaysHowLongEachUnitRuns() {
    String html =
        logged("A,2020-03-01,100,10 B,2021-01-01,300,4 A,2021-06-01,800,7")
            .with("--meter km --meter-end km --horizon 200")
            .run()
            .html();
    assertTrue(html.contains("while every unit runs 200 km more"));
  }

  @Test
  public void aMeterGivesTheAgesAndMergedOrdersAddTheirCosts() {
    String orders = "A,2020-03-01,100,10 A,2020-03-02,101,6 B,2021-01-01,300,4 A,2021-06-01,800,7";
    Outcome out = logged(orders).with("--meter km --meter-end km --merge-within 2").run();
    assertArrayEquals(new double[] {100, 300, 800}, out.numbers("mcf", "time"), 0);
    assertArrayEquals(new double[] {0.5, 1, 2}, out.numbers("mcf", "mcf"), 1e-12);
    assertArrayEquals(new double[] {8, 10, 17}, out.numbers("mcf", "cost"), 1e-12);
    assertEquals(60, logged(orders).with("--time-unit days").run().numbers("mcf", "time")[0], 0);
    logged(orders + " B,2021-07-01,600,1")
        .with("--meter km --meter-end km")
        .assertRefused("row 5", "end of watch");
    logged(orders + " B,2021-07-01,400,-1").assertRefused("row 5", "negative");
  }
}
