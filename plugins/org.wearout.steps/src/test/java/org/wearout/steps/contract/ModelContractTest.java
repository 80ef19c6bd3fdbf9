package org.wearout.steps.contract;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Limits;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Ports;
import org.wearout.steps.Runner;
import org.wearout.steps.chart.Series;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;

/**
 * What holds for every model: a sound curve, the same after its file, and a file that fails safely.
 */
@RunWith(Parameterized.class)
public class ModelContractTest {
  private static final double SLACK = 1e-9;

  @Parameterized.Parameter public Subject subject;

  @Parameterized.Parameters(name = "{0}")
  public static List<Subject> subjects() {
    return Subject.learners();
  }

  private SurvivalModel model() {
    return subject.plain().result().model(Ports.MODEL);
  }

  private Frame units() {
    return subject.units(30);
  }

  private List<LifeCurve> curves() {
    double[][] values = new CodedRows(model().coding()).read(units());
    return IntStream.range(0, units().rows())
        .mapToObj(
            row ->
                model().curve(Arrays.stream(values).mapToDouble(column -> column[row]).toArray()))
        .toList();
  }

  private double[] ages() {
    return Series.grid(0, model().ages().last(), 12);
  }

  /** Unlike a pair of comparisons that must both be false, this fails on NaN. */
  private static void assertWithin(String what, double least, double value, double most) {
    assertTrue(
        what + " " + value + " is not within " + least + " to " + most,
        least - SLACK <= value && value <= most + SLACK);
  }

  @Test
  public void curvesFallWithoutHolesAndLieWithinTheirLimits() {
    int answered = 0;
    for (LifeCurve curve : curves()) {
      assertFalse(Double.isNaN(curve.riskScore()));
      double[] ages = ages();
      int[] known =
          IntStream.range(0, ages.length)
              .filter(k -> !Double.isNaN(curve.survival(ages[k])))
              .toArray();
      assertTrue("No survival at any age", known.length > 0);
      assertEquals("A hole in the curve", known.length, known[known.length - 1] - known[0] + 1);
      double before = 1;
      for (int k : known) {
        double survival = curve.survival(ages[k]);
        assertWithin("Survival", 0, survival, before);
        Limits limits = curve.survivalLimits(ages[k], 0.95);
        if (!limits.equals(Limits.NONE)) {
          assertWithin("The lower limit", 0, limits.lower(), survival);
          assertWithin("The upper limit", survival, limits.upper(), 1);
        }
        if (k > known[0] && before > 0) {
          assertWithin("The chance", 0, curve.failureChance(ages[k - 1], ages[k] - ages[k - 1]), 1);
        }
        before = survival;
        answered += survival > 0 && survival < 1 ? 1 : 0;
      }
    }
    assertTrue(answered > units().rows());
  }

  @Test
  public void aQuantileIsWhereTheCurvePassesItsShare() {
    int answered = 0;
    for (LifeCurve curve : curves()) {
      for (double share : new double[] {0.02, 0.1, 0.5}) {
        double life = curve.quantile(share);
        if (Double.isNaN(life)) {
          assertTrue(
              "No age for the share " + share + ", which the curve passes, and no reason",
              curve.caution().isPresent()
                  || Arrays.stream(ages())
                      .noneMatch(age -> curve.survival(age) < 1 - share - 1e-6));
          continue;
        }
        double after = curve.survival(life * (1 + 1e-6));
        assertWithin(
            "Survival after",
            0,
            Double.isNaN(after) ? curve.survival(life) : after,
            1 - share + 1e-6);
        assertWithin("Survival before", 1 - share - 1e-6, curve.survival(life * (1 - 1e-6)), 1);
        Limits limits = curve.quantileLimits(share, 0.95);
        assertFalse(limits + " around " + life, limits.lower() > life || limits.upper() < life);
        answered++;
      }
    }
    assertTrue("Only " + answered + " quantiles", answered > units().rows());
  }

  @Test
  public void theFileKeepsEveryBit() {
    assertArrayEquals(ModelFile.write(model()), ModelFile.write(subject.plain().model()));
    assertEquals(
        Outputs.exactly(Subject.predictor(model(), units()).run()),
        Outputs.exactly(Subject.predictor(subject.plain().model(), units()).run()));
    assertEquals(
        Runner.plan(subject.trial().step(), Subject.call(subject.trial())).modelSpec(Ports.MODEL),
        ModelSpec.of(model()));
  }

  @Test
  public void aMissingValueOrAnUnseenLevelGivesAMissingPrediction() {
    for (Covariate covariate : model().coding().covariates()) {
      String cell = covariate.kind() == Covariate.Kind.CATEGORICAL ? "unheard of" : "";
      Frame units =
          Frames.with(
              units(), TextColumn.of(covariate.name(), Collections.nCopies(units().rows(), cell)));
      Outcome out = Subject.predictor(model(), units).run().assertWarns(covariate.name(), cell);
      assertEquals(0, out.summary("predicted"), 0);
    }
  }

  /**
   * Deletes or replaces a token, or a stretch. What is still read as a model must predict without a
   * crash.
   */
  @Test
  public void aMangledFileIsRefusedOrStillAModel() throws IOException {
    String file = new String(ModelFile.write(model()), StandardCharsets.UTF_8);
    List<java.util.regex.MatchResult> tokens =
        Pattern.compile("\"[^\"]*+\"|[-\\w.]++,?|\\[[^\\[\\]{}]*+]|.")
            .matcher(file)
            .results()
            .toList();
    List<String> junk =
        List.of(
            "",
            "",
            "null",
            "[]",
            "[1]",
            "[[]]",
            "{}",
            "-1,",
            "0,",
            "2147483647,",
            "\"NaN\",",
            "1e999,",
            "\"x\"",
            "[");
    SplittableRandom random = new SplittableRandom(1);
    Frame units = units().select(new int[] {0, 1, 2});
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      java.util.regex.MatchResult token = tokens.get(random.nextInt(tokens.size()));
      int end =
          random.nextInt(8) == 0
              ? Math.min(file.length(), token.end() + random.nextInt(60))
              : token.end();
      String mangled =
          file.substring(0, token.start())
              + junk.get(random.nextInt(junk.size()))
              + file.substring(end);
      try {
        Subject.predictor(
                ModelFile.read(new ByteArrayInputStream(mangled.getBytes(StandardCharsets.UTF_8))),
                units)
            .run();
      } catch (RefusalException e) {
        refused++;
      }
    }
    assertTrue(refused > 75);
  }
}
