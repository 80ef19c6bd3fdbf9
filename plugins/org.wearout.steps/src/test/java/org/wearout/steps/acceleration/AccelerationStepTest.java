package org.wearout.steps.acceleration;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.Test;
import org.wearout.core.RefusalException;
import org.wearout.core.acceleration.LawTest;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The Acceleration Test on the tables that users bring. */
public class AccelerationStepTest {
  private static final List<String> BASELINES = List.of("weibull", "unspecified");

  private static Trial on(Frame table) {
    return Trial.of("acceleration-test", table)
        .with("--exit time --event status --stress x --replicates 99");
  }

  /** Weibull lives of shape 3, stopped at an age. */
  private static Frame simulate(
      int n, IntToDoubleFunction stress, DoubleUnaryOperator logLife, double stop) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("x,time,status\n");
    for (int i = 0; i < n; i++) {
      double x = stress.applyAsDouble(i);
      double life = Math.exp(logLife.applyAsDouble(x)) * Math.cbrt(random.nextExponential());
      csv.append(x).append(',').append(Math.min(life, stop)).append(life <= stop ? ",1\n" : ",0\n");
    }
    return Frames.parse(csv.toString());
  }

  @Test
  public void theMainTestSuitsTheDataAndFindsAWrongLaw() {
    for (int levels : new int[] {4, 120}) {
      for (double stop : new double[] {0.3, Double.POSITIVE_INFINITY}) {
        for (String baseline : BASELINES) {
          Frame table =
              simulate(
                  120, i -> 1 + 4.0 * (i % levels) / (levels - 1), x -> -3 * Math.log(x), stop);
          Outcome out =
              on(table).with("--method", baseline).run().assertWarns("log-linear law does not fit");
          String expected =
              (levels == 4 ? "levels-" : "l2-t-")
                  + (stop < 1 && baseline.equals("weibull") ? "parametric" : "model-based");
          assertEquals(List.of(expected), out.texts("summary", "test"));
          assertEquals(List.of("rejected"), out.texts("summary", "verdict"));
          assertTrue(
              out.model().curve(new double[] {2}).caution().orElseThrow().contains("did not fit"));
          assertEquals(2, Arrays.stream(out.numbers("tests", "main")).sum(), 0);
        }
      }
    }
  }

  @Test
  public void casesAreOptionalAndNeverDecide() {
    Trial trial =
        on(simulate(60, i -> 1 + i / 15.0, x -> -3 * Math.log(x), Double.POSITIVE_INFINITY))
            .with("--method lognormal");
    Outcome out = trial.with("--l2-cases true").run().assertWarns("resampled cases are not valid");
    assertEquals(
        Arrays.stream(LawTest.Kind.values()).filter(kind -> !kind.joint()).count() - 4,
        out.table("tests").rows());
    assertEquals(trial.run().summary("p_value"), out.summary("p_value"), 0);
    assertTrue(AccelerationReferenceTest.test(out, "l2-q-cases", "p_value") > 0.2);
  }

  @Test
  public void theTemperatureUnitChangesNothingAndASlipIsNamed() {
    Trial celsius = AccelerationReferenceTest.motors().with("--function eyring --use-stress 130");
    Outcome expected = celsius.run().assertNoWarnings();
    Frame table = Frames.published("imotor");
    Trial kelvin =
        celsius
            .table("table", Frames.with(table, "temp", i -> table.numbers("temp")[i] + 273.15))
            .with("--use-stress 403.15");
    Trial fahrenheit =
        celsius
            .table("table", Frames.with(table, "temp", i -> table.numbers("temp")[i] * 1.8 + 32))
            .with("--use-stress 266");
    for (Trial other :
        List.of(
            kelvin.with("--temperature-unit kelvin"),
            fahrenheit.with("--temperature-unit fahrenheit"))) {
      Outcome out = other.run().assertNoWarnings();
      assertArrayEquals(
          expected.numbers("tests", "p_value"), out.numbers("tests", "p_value"), 1e-7);
      assertArrayEquals(
          expected.numbers("factors", "upper"), out.numbers("factors", "upper"), 1e-4);
    }
    kelvin.run().assertWarns("could well be kelvin");
    celsius.with("--temperature-unit kelvin").run().assertWarns("could well be degrees Celsius");
  }

  @Test
  public void weightsAndTheOrderOfRowsChangeNoResample() {
    Frame table = Frames.published("imotor");
    List<String> lines = Frames.text(table).lines().skip(1).toList();
    Frame counted =
        Frames.parse(
            "temp,time,status,n\n"
                + lines.stream()
                    .distinct()
                    .sorted(Comparator.reverseOrder())
                    .map(line -> line + "," + Collections.frequency(lines, line))
                    .collect(Collectors.joining("\n")));
    for (String baseline : BASELINES) {
      Trial trial = AccelerationReferenceTest.motors().with("--method", baseline);
      assertEquals(
          Frames.text(trial.run().table("tests")),
          Frames.text(trial.table("table", counted).with("--weight n").run().table("tests")));
    }
    Trial weighted = AccelerationReferenceTest.motors().with("--weight n");
    weighted
        .table("table", Frames.with(table, "n", i -> 1.5))
        .assertRefused("row 1", "whole number");
    weighted.table("table", Frames.with(table, "n", i -> 1e12)).assertRefused("limit");
  }

  @Test
  public void whatCannotBeTestedSaysWhy() {
    Frame three = simulate(30, i -> i % 3, x -> -x, Double.POSITIVE_INFINITY);
    Frame topOnly = Frames.with(three, "status", i -> i % 3 == 2 ? 1 : 0);
    Map<String, Trial> trials =
        Map.of(
            "covariates already give",
                on(Frames.with(three, "oven", i -> i % 3 == 1 ? 1 : 0)).with("--covariates oven"),
            "too few units failed", on(Frames.with(three, "status", i -> i < 4 ? 1 : 0)),
            "no finite estimate", on(topOnly),
            "near the middle",
                on(simulate(30, i -> i % 2 + i / 3000.0, x -> -x, 9)).with("--bandwidth 0.02"));
    trials.forEach(
        (reason, trial) -> {
          Outcome out = trial.run().assertWarns("cannot be tested", reason);
          assertTrue(reason, Double.isNaN(out.summary("p_value")) && out.html().contains(reason));
        });
    on(topOnly).with("--method unspecified").assertRefused("only one level");
  }

  @Test
  public void impossibleSettingsAreRefused() {
    Frame table = simulate(30, i -> i % 3, x -> -x, 1);
    on(table).with("--function inverse-power").assertRefused("row 1", "\"x\"", "0 or less");
    on(table)
        .with("--function arrhenius --temperature-unit kelvin")
        .assertRefused("row 1", "absolute zero");
    on(table)
        .with("--function arrhenius --use-stress -300")
        .assertRefused("--use-stress", "absolute zero");
    on(table).with("--covariates x").assertRefused("--stress", "once");
    on(table).with("--bandwidth 0.001").assertRefused("--bandwidth", "0.02");
    on(Frames.with(table, "x", i -> 5)).assertRefused("same stress");
    on(Frames.with(table, "entry", i -> 1e-3))
        .with("--method unspecified")
        .assertRefused("entered late");
  }

  @Test
  public void aWrongDistributionAndTooFewReplicatesAreNamed() {
    Trial trial = on(simulate(60, i -> i % 3, x -> -x, 1));
    trial.with("--method exponential").run().assertWarns("clearly better than the Exponential");
    trial.with("--confidence 0.999").run().assertWarns("--replicates");
  }

  @Test
  public void theModelHasNoLifeBelowAbsoluteZero() {
    LifeCurve curve = AccelerationReferenceTest.motors().run().model().curve(new double[] {-300});
    assertTrue(
        Double.isNaN(curve.survival(1))
            && Double.isNaN(curve.quantile(0.5))
            && curve.caution().isPresent());
  }

  /**
   * Tiny, tied and heavily censored tests give a refusal, a p-value, or the reason for having none.
   */
  @Test
  public void oddTablesNeverCrash() {
    SplittableRandom random = new SplittableRandom(1);
    int tested = 0;
    for (int round = 0; round < Integer.getInteger("wearout.rounds", 150); round++) {
      int levels = random.nextBoolean() ? random.nextInt(2, 6) : 40;
      int ages = random.nextBoolean() ? random.nextInt(1, 5) : 1000;
      double failing = random.nextBoolean() ? 1 : random.nextDouble();
      double power = random.nextInt(5) == 0 ? 8 : 1;
      boolean late = random.nextInt(6) == 0;
      StringBuilder csv = new StringBuilder("x,entry,time,status,z\n");
      for (int i = random.nextInt(2, 25); i > 0; i--) {
        double time = Math.pow(1 + random.nextInt(ages), power);
        csv.append(
            String.format(
                Locale.ROOT,
                "%d,%s,%s,%d,%s\n",
                1 + random.nextInt(levels),
                late ? time * random.nextDouble() : 0,
                time,
                random.nextDouble() < failing ? 1 : 0,
                "k" + random.nextInt(3)));
      }
      String flags =
          "--replicates 20 --method "
              + LawOptions.Baseline.values()[random.nextInt(5)].id()
              + " --function "
              + LawOptions.Law.values()[random.nextInt(4)].id()
              + (random.nextInt(3) == 0 ? " --covariates z" : "")
              + (random.nextInt(3) == 0 ? " --bandwidth 1 --l2-cases true" : "")
              + (random.nextInt(5) == 0 ? " --null-slope 1e9" : "");
      try {
        Outcome out = on(Frames.parse(csv.toString())).with(flags).run();
        double p = out.summary("p_value");
        if (Double.isNaN(p)) {
          out.assertWarns("cannot be tested");
        } else {
          assertTrue(p > 0 && p <= 1);
          tested++;
        }
        assertTrue(round % 25 > 0 || out.html().contains("</html>"));
      } catch (RefusalException e) {
        assertFalse(flags + "\n" + csv, e.getMessage().contains("cannot be computed"));
      } catch (RuntimeException e) {
        throw new AssertionError(flags + "\n" + csv, e);
      }
    }
    assertTrue(tested > 30);
  }
}
