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
    return Subject.all().stream().filter(Subject::learns).toList();
  }

  private SurvivalModel model() {
    return subject.plain().result().model(Ports.MODEL);
  }

  private Frame units() {
    return subject.units(30);
  }

  @Test
  public void curvesFallAndAgreeWithTheirLimitsAndQuantiles() {
    Frame units = units();
    double[][] values = new CodedRows(model().coding()).read(units);
    double last = model().ages().last();
    int answered = 0;
    for (int row = 0; row < units.rows(); row++) {
      int at = row;
      LifeCurve curve =
          model().curve(Arrays.stream(values).mapToDouble(column -> column[at]).toArray());
      double before = 1;
      for (double time : Series.grid(0, last, 12)) {
        double survival = curve.survival(time);
        Limits limits = curve.survivalLimits(time, 0.95);
        assertFalse(survival + " after " + before, survival < 0 || survival > before + SLACK);
        assertFalse(
            limits + " around " + survival,
            limits.lower() > survival + SLACK || limits.upper() < survival - SLACK);
        assertFalse(limits.toString(), limits.lower() < 0 || limits.upper() > 1);
        double chance = curve.failureChance(time, last / 11);
        assertFalse("chance " + chance, chance < 0 || chance > 1);
        before = Double.isNaN(survival) ? before : survival;
        answered += survival > 0 && survival < 1 ? 1 : 0;
      }
      double life = curve.quantile(0.1);
      assertFalse(
          "B10 life " + life,
          curve.survival(life * (1 + 1e-6)) > 0.9 + 1e-6
              || curve.survival(life * (1 - 1e-6)) < 0.9 - 1e-6);
    }
    assertTrue(answered > units.rows());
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
