package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.acceleration.AccelerationRequest;
import org.wearout.core.acceleration.AccelerationResult;
import org.wearout.core.acceleration.LawTest;
import org.wearout.core.acceleration.StressedUnits;
import org.wearout.core.acceleration.TemperatureUnit;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** How often the joint tests of two slopes reject true ones, in small Weibull life tests. */
@AutoService(Study.class)
public final class JointSlopesStudy implements Study {
  private static final int UNITS = 24;
  private static final int REPLICATES = 1000;
  private static final double SLOPE = -0.3;

  @Override
  public String id() {
    return "joint-slopes";
  }

  @Override
  public void run(Sheet sheet) {
    sheet.table(
        UNITS + " units, " + REPLICATES + " replicates, size at 5%",
        "censored",
        "joint-f",
        "joint-likelihood-ratio",
        "joint-model-based");
    for (double stop : new double[] {Double.POSITIVE_INFINITY, 0.8}) {
      double[] means =
          HazardSample.means(
              Resampler.run(SEED, REPLICATES, Progress.NONE, random -> replicate(stop, random)));
      sheet.row(
          Sheet.figure(means[0], 2),
          sheet.held(means[1], 3, 0.02, 0.08),
          Sheet.figure(means[2], 3),
          sheet.held(means[3], 3, 0.02, 0.08));
    }
  }

  private static double[] replicate(double stop, SplittableRandom random) {
    double[] stress = new double[UNITS];
    double[] second = new double[UNITS];
    double[] exit = new double[UNITS];
    boolean[] failed = new boolean[UNITS];
    for (int i = 0; i < UNITS; i++) {
      stress[i] = i % 3;
      second[i] = i % 2;
      exit[i] = Math.min(stop, Math.sqrt(random.nextExponential()) * Math.exp(SLOPE * stress[i]));
      failed[i] = exit[i] < stop;
    }
    Lifetimes lifetimes = Lifetimes.ofExits(new double[UNITS], exit, failed);
    StressedUnits units =
        StressedUnits.of(
            new AccelerationLaw(AccelerationLaw.Form.LOG_LINEAR, TemperatureUnit.CELSIUS),
            "stress",
            lifetimes,
            stress,
            CovariateData.numeric(UNITS, second),
            Progress.NONE);
    AccelerationResult weibull = test(units, Optional.of(LifeDistribution.WEIBULL), 1, random);
    AccelerationResult free = test(units, Optional.empty(), 99, random);
    return new double[] {
      1 - lifetimes.failures() / UNITS,
      rejects(weibull, LawTest.Kind.JOINT_F),
      rejects(weibull, LawTest.Kind.JOINT_LIKELIHOOD_RATIO),
      rejects(free, LawTest.Kind.JOINT_MODEL_BASED)
    };
  }

  private static AccelerationResult test(
      StressedUnits units,
      Optional<LifeDistribution> baseline,
      int resamples,
      SplittableRandom random) {
    return AccelerationResult.of(
        units,
        new AccelerationRequest(
            baseline,
            SLOPE,
            0.95,
            OptionalDouble.empty(),
            0.125,
            false,
            resamples,
            random.nextLong()),
        Progress.NONE);
  }

  private static double rejects(AccelerationResult result, LawTest.Kind kind) {
    return result.test(kind).filter(test -> test.rejects(0.95)).isPresent() ? 1 : 0;
  }
}
