package org.wearout.steps.warranty;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.fit.Normal;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Estimates;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The Warranty Forecast against R and known truths. */
public class WarrantyForecastTest {
  private static final Frame CHART =
      Frames.read(Examples.folder().resolve("data/returns-chart.csv"));

  private static Trial chart(Frame table) {
    List<String> names = table.schema().names();
    return Trial.of("warranty-forecast", table)
        .with("--lot", names.get(0))
        .with("--shipped", names.get(1))
        .with("--returns", String.join(",", names.subList(2, names.size())));
  }

  private static Trial small(String rows) {
    return chart(Frames.parse("lot,shipped,r2,r3,r4\n" + rows.replace(' ', '\n')));
  }

  private static void matchR(String name, String ages, Trial trial, Map<String, String> cases) {
    Expected fit = Expected.ofFleet(name, "warranty_" + ages);
    cases.forEach(
        (term, flags) -> {
          Expected r = Expected.ofFleet(name, "warranty_" + ages + " " + term);
          Outcome out =
              trial.with(flags + " --ages " + ages + " --horizon " + r.all("returns").length).run();
          fit.check("beta", 1e-6, Estimates.of(out).get("beta", "estimate"));
          fit.check("eta", 1e-6, Estimates.of(out).get("eta", "estimate"));
          fit.check("loglik", 1e-9, out.summary("log_likelihood"));
          r.check("returns", 1e-6, out.numbers("forecast", "expected"));
          r.check("cumulative", 1e-6, out.numbers("forecast", "cumulative"));
          for (int k = 0; k < r.all("returns").length; k++) {
            assertTrue(
                term, out.numbers("forecast", "lower")[k] <= Math.ceil(r.all("wald_lower")[k]));
            assertTrue(term, out.numbers("forecast", "upper")[k] >= 0.98 * r.all("wald_upper")[k]);
          }
        });
  }

  @Test
  public void reliaSoftsChartMatchesR() {
    Trial trial = chart(Frames.read(Project.field("../life/data/nevada.csv")));
    for (String ages : List.of("exact", "interval")) {
      matchR(
          "nevada",
          ages,
          trial,
          Map.of(
              "no_limit",
              "",
              "length=4",
              "--warranty-length 4",
              "length=4;future=160",
              "--warranty-length 4 --future-shipments 160"));
    }
  }

  /** The published table is by age. Any chart with those margins has the same fit and forecast. */
  @Test
  public void minitabsCompressorsMatchR() {
    double[] counts = Frames.read(Project.field("../life/data/compressor.csv")).numbers("count");
    int[][] cells = new int[12][12];
    for (int lot = 11; lot >= 0; lot--) {
      for (int age = 0, left = 1000 - (int) counts[23 - lot]; left > 0; age++) {
        cells[lot][lot + age] = (int) Math.min(left, counts[age]);
        counts[age] -= cells[lot][lot + age];
        left -= cells[lot][lot + age];
      }
    }
    String csv =
        IntStream.range(0, 12)
                .mapToObj(c -> ",r" + c)
                .collect(Collectors.joining("", "lot,shipped", ""))
            + IntStream.range(0, 12)
                .mapToObj(
                    lot ->
                        Arrays.stream(cells[lot])
                            .mapToObj(n -> "," + n)
                            .collect(Collectors.joining("", "\n" + lot + ",1000", "")))
                .collect(Collectors.joining());
    Trial trial = chart(Frames.parse(csv));
    matchR(
        "compressor",
        "interval",
        trial,
        Map.of(
            "no_limit",
            "",
            "length=12",
            "--warranty-length 12",
            "length=12;future=1000",
            "--warranty-length 12 --future-shipments 1000"));
    Expected.ofFleet("compressor", "warranty_interval")
        .check(
            "expected_so_far",
            1e-6,
            Arrays.stream(trial.run().numbers("lots", "usual_returns")).sum());
  }

  /**
   * With a steady rate the chance of a return in a period is the returns over the units at risk.
   */
  @Test
  public void aSteadyRateGivesTheHandResult() {
    Outcome out =
        small("1,100,2,1,1 2,0,,, 3,0,,,")
            .with("--distribution exponential --warranty-length 5 --cost-per-return 10 --horizon 3")
            .run();
    double chance = 4.0 / (100 + 98 + 97);
    assertArrayEquals(
        new double[] {96 * chance, 96 * chance * (1 - chance), 0},
        out.numbers("forecast", "expected"),
        1e-7);
    assertEquals(960 * chance, out.numbers("forecast", "cost")[0], 1e-6);
    assertEquals(out.summary("expected"), out.summary("outstanding_returns"), 1e-9);
    assertEquals(10 * out.summary("reserve_returns"), out.summary("reserve"), 0);
  }

  @Test
  public void theBadLotIsMarkedAndTheTablesAddUp() {
    Outcome out = chart(CHART).with("--warranty-length 12").run();
    assertEquals(1, out.numbers("lots", "marked")[out.texts("lots", "lot").indexOf("2024-05")], 0);
    assertEquals(1, out.summary("lots_marked"), 0);
    assertEquals(
        out.summary("expected"), Arrays.stream(out.numbers("lots", "expected")).sum(), 1e-8);
    assertEquals(
        out.summary("expected"),
        Arrays.stream(out.numbers("lot-forecast", "expected")).sum(),
        1e-8);
    assertEquals(0, out.numbers("forecast", "expected")[11], 0);
    Outcome shuffled =
        chart(CHART.select(IntStream.range(0, 18).map(row -> row * 5 % 18).toArray()))
            .with("--warranty-length 12")
            .run();
    assertEquals(out.summary("expected"), shuffled.summary("expected"), 1e-8);
  }

  @Test
  public void aWarrantyThatEndsUnsaidIsNoticed() {
    chart(CHART).run().assertWarns(WarningCode.POOR_FIT, "--warranty-length) to 12");
  }

  @Test
  public void theBacktestIsTheForecastOfTheEarlierChart() {
    Outcome out = chart(CHART).with("--warranty-length 12 --distribution weibull").run();
    Outcome earlier =
        chart(new Frame(18, CHART.columns().subList(0, 17)))
            .with("--warranty-length 12 --distribution weibull --horizon 3")
            .run();
    assertArrayEquals(
        earlier.numbers("forecast", "expected"), out.numbers("backtest", "expected"), 1e-8);
    assertEquals(
        Arrays.stream(CHART.numbers("2024-12")).filter(Double::isFinite).sum(),
        out.numbers("backtest", "actual")[2],
        0);
  }

  @Test
  public void aPeriodStillComingInIsNoticedAndCanBeLeftOut() {
    Trial late =
        chart(Frames.with(CHART, "2024-12", row -> Math.floor(CHART.numbers("2024-12")[row] / 3)))
            .with("--warranty-length 12");
    late.run().assertWarns(WarningCode.WINDOW_MISMATCH, "--unreported-periods");
    Outcome out = late.with("--unreported-periods 1").run();
    Outcome full = chart(CHART).with("--warranty-length 12 --unreported-periods 1").run();
    assertFalse(out.warns(WarningCode.WINDOW_MISMATCH));
    assertEquals(full.summary("expected"), out.summary("expected"), 1e-9);
    assertTrue(out.summary("reserve_returns") > full.summary("reserve_returns") + 20);
  }

  @Test
  public void impossibleChartsAreRefusedByRow() {
    small("1,100,3,3,5 2,5,,2,4 3,150,,,4").assertRefused("row 2", "more units came back");
    small("1,100,3,3,5 2,140,,2,4 3,150,,1,4").assertRefused("row 3", "before the lot was shipped");
    small("1,100,3,-3,5 2,140,,2,4 3,150,,,4").assertRefused("row 1", "negative");
  }

  private static Trial dated(String sales, String claims) {
    return Trial.of("warranty-forecast", Frames.parse(sales))
        .table("claims", Frames.parse(claims))
        .with("--id id --sold sold --claimed date --window-end 2024-12-31");
  }

  @Test
  public void impossibleClaimsAreRefusedByRow() {
    String sales = "id,sold,n\nA,2024-03-05,2\nB,2024-04-07,1";
    dated(sales, "id,date\nA,2024-05-02\nB,2024-04-06")
        .assertRefused("row 2", "before its unit was sold");
    dated(sales, "id,date,cost\nA,2024-05-02,-1")
        .with("--claim-cost cost")
        .assertRefused("row 1", "negative");
    dated(sales, "id,date\nA,2024-05-02\nA,2024-05-03\nA,2024-05-04")
        .with("--shipped n")
        .assertRefused("row 3", "more than the units shipped");
  }

  @Test
  public void claimsThatMatchNoSaleAreCounted() {
    Trial example = Examples.trial("warranty-forecast");
    example
        .table("table", Frames.where(example.tables().get("table"), row -> row % 4 > 0))
        .run()
        .assertWarns(WarningCode.IDS_UNMATCHED, "match no sale");
  }

  /** Cars with 36 months or 60,000 km of cover, whose wear is 70% by use. */
  private record Cars(Trial trial, int coming) {
    static Cars simulate(double limit, int dateLength) {
      SplittableRandom random = new SplittableRandom(3);
      StringBuilder sales = new StringBuilder("id,sold,rate\n");
      StringBuilder claims = new StringBuilder("id,date\n");
      int coming = 0;
      for (int car = 0; car < 20_000; car++) {
        LocalDate sold = SimulatedSalesTest.END.minusDays(random.nextInt(1096));
        double rate = 1800 * Math.exp(0.5 * Normal.quantile(random.nextDouble()));
        double months = SimulatedSalesTest.life(random, 70, 1.6) / Math.pow(rate / 1800, 0.7);
        LocalDate failed = sold.plusDays((long) (random.nextDouble() + months * 365.25 / 12));
        sales.append(car + "," + sold.toString().substring(0, dateLength) + "," + rate + "\n");
        if (months < Math.min(36, limit / rate)) {
          coming += failed.isAfter(SimulatedSalesTest.END) ? 1 : 0;
          claims.append(failed.isAfter(SimulatedSalesTest.END) ? "" : car + "," + failed + "\n");
        }
      }
      return new Cars(
          dated(sales.toString(), claims.toString())
              .with("--warranty-length 36 --horizon 37 --confidence 0.99"),
          coming);
    }

    Outcome assertForecast(String flags) {
      Outcome out = trial.with(flags).run();
      assertTrue(
          coming + " against " + Frames.text(out.table("summary")),
          out.summary("lower") <= coming && coming <= out.summary("upper"));
      assertEquals(coming, out.summary("expected"), 0.08 * coming);
      return out;
    }
  }

  @Test
  public void aLimitOnUseEndsTheCoverOfThoseWhoDriveMuch() {
    Cars cars = Cars.simulate(60_000, 10);
    Estimates.of(cars.assertForecast("--usage-limit 60000 --usage-rate rate"))
        .check("usage_share", "estimate", 0.7, 0.1)
        .check("beta", "estimate", 1.6, 0.05);
    cars.assertForecast("--usage-limit 60000 --mean-usage 2040 --usage-spread 0.533");
    // Left unsaid, the limit shows as a share of the cars that never comes back.
    assertEquals(
        List.of("weibull-limited"), cars.assertForecast("").texts("summary", "distribution"));
  }

  @Test
  public void salesKnownByTheMonthGiveTheSameForecast() {
    Outcome months =
        Cars.simulate(1e9, 7)
            .trial()
            .with("--distribution weibull")
            .run()
            .assertWarns(WarningCode.VALUES_ASSUMED, "whole months");
    assertEquals(
        1,
        months.summary("expected")
            / Cars.simulate(1e9, 10)
                .trial()
                .with("--distribution weibull")
                .run()
                .summary("expected"),
        0.02);
  }
}
