package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.FewerSteps;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.chart.Series;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** A model stays small however many rows it learnt from, and predicts within its tolerance. */
public class ShortenedModelTest {
  /** Nelson and Aalen's hazard of so many units that all fail. */
  private static double[] hazard(int units) {
    double[] hazard = IntStream.range(0, units).mapToDouble(k -> 1.0 / (units - k)).toArray();
    Arrays.parallelPrefix(hazard, Double::sum);
    return hazard;
  }

  @Test
  public void theRuleBoundsTheStepsOfOneCurveAndOfMany() {
    assertEquals(0, FewerSteps.of(List.of(hazard(100_000))).tolerance(), 0);
    double[] one = hazard(7_000_000);
    FewerSteps rule = FewerSteps.of(List.of(one));
    assertEquals(1e-4, rule.tolerance(), 0);
    assertTrue(rule.kept(one).length < 100_000);
    double[] stratum = hazard(1000);
    assertTrue(FewerSteps.of(Collections.nCopies(2000, stratum)).kept(stratum).length <= 250);
  }

  @Test
  public void everyModelKeepsItsHazardAndLimitsWithinTheTolerance() {
    double tolerance = 0.05;
    for (Subject subject : Subject.learners()) {
      SurvivalModel whole = subject.plain().model();
      SurvivalModel fewer = whole.with(new FewerSteps(tolerance));
      assertTrue(subject.name(), steps(whole) == 0 || steps(fewer) <= steps(whole));
      double[] unit =
          Arrays.stream(new CodedRows(whole.coding()).read(subject.units(1)))
              .mapToDouble(column -> column[0])
              .toArray();
      LifeCurve full = whole.curve(unit);
      LifeCurve part = fewer.curve(unit);
      for (double age : Series.grid(0, whole.ages().last(), 40)) {
        double hazard = -full.logSurvival(age);
        if (hazard > 0 && Double.isFinite(hazard)) {
          double ratio = -part.logSurvival(age) / hazard;
          assertTrue(subject + " " + ratio, ratio <= 1 + 1e-12 && ratio >= 1 / (1 + tolerance));
          if (ratio == 1) {
            Limits limits = full.survivalLimits(age, 0.95);
            assertEquals(
                subject.name(), limits.lower(), part.survivalLimits(age, 0.95).lower(), 1e-9);
          }
        }
      }
    }
  }

  @Test
  public void aLargeFitGivesAShortModelAndAWholeTable() {
    int units = 150_000;
    double[] exit = IntStream.rangeClosed(1, units).mapToDouble(k -> k + Math.sqrt(k)).toArray();
    double[] failed = new double[units];
    Arrays.fill(failed, 1);
    Frame table = Frame.of(NumberColumn.of("exit", exit), NumberColumn.of("event", failed));
    Outcome out = Trial.of("survival-curve", table).run();
    SurvivalModel model = out.model();
    assertTrue(steps(model) < units / 2);
    assertTrue(out.table("curve").rows() >= units);
    assertEquals(0.5, model.curve(new double[0]).survival(exit[units / 2 - 1]), 0.5 * 1e-4);
  }

  private static int steps(SurvivalModel model) {
    return model.stepHazards().stream().mapToInt(hazard -> hazard.length).sum();
  }
}
