package org.wearout.steps.regression;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.fit.Limits;
import org.wearout.core.history.History;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/**
 * Wear that adds up, on the simulated step-stress test. The expected values are from R 4.2.2: the
 * likelihood written with {@code dweibull}, {@code dlnorm} and {@code dlogis} of each unit's summed
 * exposure, maximised by {@code optim}, and differentiated by numDeriv.
 */
public class CumulativeWearTest {
  private static final Frame STEPS = Frames.read(Project.example("step-stress.csv"));
  private static final double[] TEMP = STEPS.numbers("temp");
  private static final Frame TERM = Frames.with(STEPS, "x", i -> 11604.518 / (TEMP[i] + 273.15));

  private static Trial aft(Frame table) {
    return Trial.of("aft-regression", table).with("--covariates x --id id --history cumulative");
  }

  private static Trial test(Frame table) {
    return Trial.of("acceleration-test", table)
        .with("--stress temp --function arrhenius --use-stress 55 --id id");
  }

  private static void assertFit(
      Trial trial, double slope, double scale, double error, double logLikelihood) {
    Outcome fit = trial.run();
    assertEquals(slope, fit.coefficient("x", "estimate"), 1e-6 * slope);
    assertEquals(scale, fit.summary("scale"), 1e-6 * scale);
    assertEquals(error, fit.coefficient("x", "std_error"), 1e-5 * error);
    assertEquals(logLikelihood, fit.summary("log_likelihood"), 1e-6);
  }

  @Test
  public void everyDistributionReachesTheMaximum() {
    assertFit(aft(TERM), 0.730610916794, 0.395884743539, 0.0701878189495, -1984.89602244);
    assertFit(
        aft(TERM).with("--method lognormal"),
        0.889726260524,
        0.573953972376,
        0.0683431777317,
        -2009.3246534);
    assertFit(
        aft(TERM).with("--method loglogistic"),
        0.811314050414,
        0.296796204053,
        0.0621384675443,
        -2004.81978097);
    aft(TERM).run().assertNoWarnings().assertDrawn();
  }

  @Test
  public void failuresMayBeIntervalsAndRowsInAnyOrder() {
    double[] entry = STEPS.numbers("entry");
    double[] exit = STEPS.numbers("exit");
    double[] event = STEPS.numbers("event");
    Frame found =
        Frames.with(
            Frames.with(
                TERM, "lo", i -> event[i] == 1 ? Math.max(entry[i], exit[i] - 100) : exit[i]),
            "hi",
            i -> event[i] == 1 ? exit[i] : Double.NaN);
    Frame shuffled =
        found.select(Order.of(new SplittableRandom(1).doubles(found.rows()).toArray()));
    assertFit(
        aft(shuffled).with("--lower lo --upper hi"),
        0.99619787417,
        0.498951791636,
        0.123935345698,
        -671.840152593);
  }

  @Test
  public void aStepStressTestFindsTheActivationEnergy() {
    Outcome found = test(STEPS).run().assertNoWarnings().assertDrawn();
    assertEquals(0.730610916794, found.summary("slope"), 1e-6);
    assertEquals(0.602061289681, found.summary("slope_lower"), 1e-6);
    assertEquals(0.874477612312, found.summary("slope_upper"), 1e-6);
    assertEquals(0.0693204741209, found.coefficient("arrhenius(temp)", "std_error"), 1e-6);
    assertEquals(List.of("not rejected"), found.texts("summary", "verdict"));
    Outcome eyring = test(STEPS).with("--function eyring").run();
    assertEquals(0.698005136878, eyring.summary("slope"), 1e-6);
    assertEquals(-1984.88617659, eyring.summary("log_likelihood"), 1e-6);
  }

  @Test
  public void aWrongLawIsRejected() {
    test(Frames.with(STEPS, "temp", i -> TEMP[i] == 105 ? 122 : TEMP[i]))
        .run()
        .assertWarns(WarningCode.POOR_FIT, "does not fit");
  }

  @Test
  public void theModelsPredictFromAHistory() {
    History history = new History();
    history.add(0, new double[] {125});
    history.add(200, new double[] {85});
    LifeCurve life = history.life(test(STEPS).run().model());
    assertEquals(0.261456138835, life.failureChance(1000, 500), 1e-6);
    assertEquals(0.190807553777, life.failureChanceLimits(1000, 500, 0.95).lower(), 1e-6);
    assertEquals(0.351991319524, life.failureChanceLimits(1000, 500, 0.95).upper(), 1e-6);
    assertEquals(1120.81091718, life.quantile(0.5), 1e-3);
    Limits median = life.quantileLimits(0.5, 0.95);
    assertTrue(median.lower() < 1120 && median.upper() > 1121);

    History terms = new History();
    terms.add(0, new double[] {11604.518 / 398.15});
    terms.add(200, new double[] {11604.518 / 358.15});
    assertEquals(
        0.261456138835, terms.life(aft(TERM).run().model()).failureChance(1000, 500), 1e-6);
    Outcome ranked = aft(TERM).with("--method log-rank").run();
    double hot =
        200
            * Math.exp(
                ranked.coefficient("x", "estimate") * (11604.518 / 358.15 - 11604.518 / 398.15));
    assertEquals(
        ranked.model().curve(new double[] {11604.518 / 358.15}).failureChance(hot + 800, 500),
        terms.life(ranked.model()).failureChance(1000, 500),
        1e-9);
  }

  /** The oracle is the score of Lin and Ying (1995), summed pair by pair. */
  @Test
  public void theRankEstimateIsWhereItsScoreChangesSign() {
    for (String method : List.of("log-rank", "gehan")) {
      Outcome fit = aft(TERM).with("--method", method).run();
      double slope = fit.coefficient("x", "estimate");
      double error = fit.coefficient("x", "std_error");

      boolean gehan = method.equals("gehan");
      assertTrue(
          method, score(slope - 1e-2 * error, gehan) * score(slope + 1e-2 * error, gehan) < 0);
    }
  }

  private static double score(double slope, boolean gehan) {
    double[] x = TERM.numbers("x");
    double[] entry = TERM.numbers("entry");
    double[] exit = TERM.numbers("exit");
    double[] event = TERM.numbers("event");
    double[] from = new double[x.length];
    double[] to = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      from[i] = entry[i] == 0 ? 0 : to[i - 1];
      to[i] = from[i] + (exit[i] - entry[i]) * Math.exp(-slope * x[i]);
    }
    return IntStream.range(0, x.length)
        .filter(i -> event[i] == 1)
        .mapToDouble(
            i -> {
              double[] gaps =
                  IntStream.range(0, x.length)
                      .filter(j -> from[j] < to[i] && to[i] <= to[j])
                      .mapToDouble(j -> x[i] - x[j])
                      .toArray();
              return Arrays.stream(gaps).sum() / (gehan ? 1 : gaps.length);
            })
        .sum();
  }

  @Test
  public void whatIsNoSingleHistoryIsRefusedOrNamed() {
    double[] entry = STEPS.numbers("entry");
    double[] event = STEPS.numbers("event");
    Frame overlapping = Frames.with(TERM, "entry", i -> i == 1 ? 400 : entry[i]);
    aft(overlapping).assertRefused("Rows 1 and 2", "overlap");
    test(overlapping).assertRefused("Rows 1 and 2", "overlap");
    test(Frames.with(STEPS, "event", i -> i == 0 ? 1 : event[i]))
        .assertRefused("Rows 1 and 2", "after a failure");
    test(STEPS).with("--method unspecified").assertRefused("needs a distribution");
    aft(TERM).with("--method stute").assertRefused("Stute");
    Trial.of("aft-regression", TERM).with("--history cumulative").assertRefused("--id");
    aft(Frames.where(TERM, i -> i != 1))
        .run()
        .assertWarns(WarningCode.ASSUMPTION_UNCHECKED, "row 2");
    Trial.of("acceleration-test", STEPS)
        .with("--stress temp --replicates 50")
        .run()
        .assertWarns(WarningCode.REPEATED_UNITS);
  }
}
