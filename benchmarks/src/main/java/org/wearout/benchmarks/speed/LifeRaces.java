package org.wearout.benchmarks.speed;

import java.util.List;
import java.util.Map;
import org.wearout.core.estimate.LifeModel;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeSample;
import org.wearout.core.life.Ranking;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.option.Settings;

/** The races of Life Data Analysis. Each answers with its Weibull fit. */
final class LifeRaces {
  private static final String STEP = "life-data-analysis";

  private LifeRaces() {}

  /** Every family of at most two parameters. */
  static RaceAnswer ranking(RaceData data, int replicates) {
    Ranking ranking =
        Ranking.of(List.of(LifeSample.of(data.lifetimes())), Distribution.SIMPLE, Progress.NONE);
    return answer(ranking.entry(LifeFamily.WEIBULL).orElseThrow().fits().get(0));
  }

  /** The whole step: all the families, the simulated limits, and the band of the plot. */
  static RaceAnswer analysis(RaceData data, int replicates) {
    Step step = Steps.byId(STEP);
    Settings settings =
        Settings.of(
            step.options(),
            Map.of("distribution", List.of("weibull"), "limitMethod", List.of("simulated")));
    Result result =
        Runner.run(
            step,
            new Call(settings, Map.of(Ports.TABLE.name(), data.frame()), Map.of(), Progress.NONE));
    return answer(((LifeModel) result.model(Ports.MODEL)).groups().get(0).get(0).fit());
  }

  private static RaceAnswer answer(LifeFit fit) {
    double[][] covariance = fit.covariance();
    return new RaceAnswer(
        fit.parameters(), new double[] {Math.sqrt(covariance[0][0]), Math.sqrt(covariance[1][1])});
  }
}
