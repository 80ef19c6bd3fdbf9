package org.wearout.steps.screening;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.screening.SubsetSearch;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/**
 * The step against R 4.2.2 on the veteran data: coxph, survreg and lm on all 63 subsets, and cor.
 */
public class CovariateScreeningTest {
  private static final Frame VETERAN = Frames.published("veteran");
  private static final Trial TRIAL =
      Trial.of("covariate-screening", VETERAN)
          .with(
              "--exit time --event status --covariates trt,celltype,karno,diagtime,age,prior --subsets-per-size 1");

  @Test
  public void coxMatchesR() {
    Outcome out = TRIAL.run().assertNoWarnings();
    assertEquals(
        List.of("karno", "celltype,karno", "trt,celltype,karno", "trt,celltype,karno,age"),
        out.texts("subsets", "covariates").subList(0, 4));
    assertArrayEquals(
        new double[] {
          -37.1791741653,
          -39.9635532851,
          -36.808940667,
          -32.8703478829,
          -28.1395954104,
          -23.2876442953
        },
        out.numbers("subsets", "bic"),
        1e-7);
    assertEquals(List.of("celltype,karno"), out.texts("summary", "chosen"));
    assertEquals(
        List.of("karno", "celltype", "trt"), out.texts("ranking", "covariate").subList(0, 3));
    assertEquals(39.9635532851 - 37.1791741653, out.numbers("ranking", "bic_gain")[1], 1e-7);
    assertEquals(
        37.1791741653 + Math.log(128), out.numbers("ranking", "chi_square_alone")[0], 1e-7);
  }

  @Test
  public void weibullMatchesR() {
    assertArrayEquals(
        new double[] {
          -39.2582514333,
          -43.7445199384,
          -40.2076660903,
          -35.8979430128,
          -31.112434411,
          -26.2635271669
        },
        TRIAL.with("--criterion weibull").run().numbers("subsets", "bic"),
        1e-7);
  }

  @Test
  public void leastSquaresMatchesRAndWarnsOfCensoring() {
    Outcome out =
        TRIAL.with("--criterion r-squared").run().assertWarns("ignores censoring", "9 censored");
    assertEquals("celltype,karno,diagtime,prior", out.texts("subsets", "covariates").get(3));
    assertArrayEquals(
        new double[] {
          0.14561960185,
          0.248207584773,
          0.250997122768,
          0.25366469613,
          0.255893393644,
          0.256551338446
        },
        out.numbers("subsets", "r_squared"),
        1e-10);
  }

  private static double correlation(Outcome out, String first, String second) {
    List<String> firsts = out.texts("correlations", "first");
    List<String> seconds = out.texts("correlations", "second");
    int row =
        IntStream.range(0, firsts.size())
            .filter(i -> firsts.get(i).equals(first) && seconds.get(i).equals(second))
            .findFirst()
            .orElseThrow();
    return out.numbers("correlations", "correlation")[row];
  }

  @Test
  public void correlationsMatchR() {
    Outcome out = TRIAL.run();
    assertEquals(-0.0949848086821, correlation(out, "karno", "age"), 1e-12);
    assertEquals(0.3816013651047, correlation(out, "karno", "(Exit age)"), 1e-12);
    assertEquals(0.1595669135107, correlation(out, "celltype=large", "karno"), 1e-12);
  }

  @Test
  public void weightsCountRows() {
    Trial trial = TRIAL.with("--criterion r-squared");
    Outcome weighted =
        trial
            .table("table", Frames.with(VETERAN, "count", i -> 1 + i % 3))
            .with("--weight count")
            .run();
    Outcome expanded =
        trial
            .table(
                "table",
                VETERAN.select(
                    IntStream.range(0, VETERAN.rows())
                        .flatMap(i -> IntStream.generate(() -> i).limit(1 + i % 3))
                        .toArray()))
            .run();
    assertArrayEquals(expanded.numbers("subsets", "bic"), weighted.numbers("subsets", "bic"), 1e-9);
    assertArrayEquals(
        expanded.numbers("correlations", "correlation"),
        weighted.numbers("correlations", "correlation"),
        1e-12);
  }

  @Test
  public void noiseLeavesNothingChosen() {
    Outcome out = TRIAL.with("--covariates trt,diagtime,prior").run();
    assertEquals(0, out.summary("chosen_count"), 0);
    assertTrue(out.html().contains("none tells enough"));
  }

  @Test
  public void aCovariateMadeFromTheExitAndALevelWithoutFailuresAreNamed() {
    Frame table =
        Frames.with(
            Frames.with(
                VETERAN, "visits", i -> Math.floor(VETERAN.numbers("time")[i] / 30) + i % 3),
            "ward",
            i -> VETERAN.numbers("status")[i] == 0 ? i % 2 : 0);
    TRIAL
        .table("table", table)
        .with("--covariates karno,visits,ward --categorical ward")
        .run()
        .assertWarns("exit age", "visits")
        .assertWarns("no finite estimate", "ward=1");
  }

  @Test
  public void intervalsNeedTheWeibullCriterion() {
    Trial trial =
        Trial.of("covariate-screening", Frames.published("bcdeter"))
            .with("--lower lower --upper upper --covariates treat");
    trial.assertRefused("--criterion", "weibull");
    assertEquals(
        List.of("treat"), trial.with("--criterion weibull").run().texts("summary", "chosen"));
  }

  @Test
  public void twentyCandidatesRunAndMoreAreRefused() {
    SplittableRandom random = new SplittableRandom(1);
    Frame table = VETERAN;
    List<String> names = new ArrayList<>(List.of("karno"));
    while (names.size() <= SubsetSearch.MAX_CANDIDATES) {
      names.add("x" + names.size());
      table = Frames.with(table, names.get(names.size() - 1), i -> random.nextInt(8));
    }
    Trial trial = TRIAL.table("table", table);
    trial.with("--covariates", String.join(",", names)).assertRefused("1 to 20", "21");
    String twenty = String.join(",", names.subList(0, 20));
    trial
        .with("--covariates", twenty)
        .with("--categorical", twenty)
        .assertRefused("limit for screening is 60");
    assertEquals(
        "karno", trial.with("--covariates", twenty).run().texts("ranking", "covariate").get(0));
  }
}
