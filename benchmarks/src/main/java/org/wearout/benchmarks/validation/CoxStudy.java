package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.wearout.core.cox.CoxEstimator;
import org.wearout.core.cox.CoxFit;
import org.wearout.core.cox.CoxTies;
import org.wearout.core.cox.ProportionalityTest;
import org.wearout.core.cox.TimeTransform;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** The coverage of a Cox model's limits, and the size of its Schoenfeld test, under late entry. */
@AutoService(Study.class)
public final class CoxStudy implements Study {
  private static final int UNITS = 500;
  private static final int REPLICATES = 2000;

  @Override
  public String id() {
    return "cox";
  }

  @Override
  public void run(Sheet sheet) {
    double[] means =
        HazardSample.means(Resampler.run(SEED, REPLICATES, Progress.NONE, CoxStudy::replicate));
    sheet.table(UNITS + " units, " + REPLICATES + " replicates", "figure", "target", "measured");
    sheet.row("Mean coefficient", "1", sheet.held(means[0], 3, 0.97, 1.03));
    sheet.row(
        "Mean coefficient of a covariate that follows entry alone",
        "0",
        sheet.held(means[1], 3, -0.03, 0.03));
    String[] covered = {
      "the coefficient",
      "survival at age 0.7",
      "the B10 life",
      "the chance of failing between ages 0.5 and 0.8"
    };
    for (int row = 0; row < covered.length; row++) {
      sheet.row(
          "Coverage of 95% limits for " + covered[row],
          "0.95",
          sheet.held(means[2 + row], 3, 0.92, 0.98));
    }
    sheet.row("Size of the score test", "0.05", sheet.held(means[6], 3, 0.02, 0.08));
    sheet.row("Size of the Grambsch-Therneau test", "0.05", Sheet.figure(means[7], 3));
  }

  private static double[] replicate(SplittableRandom random) {
    HazardSample sample = HazardSample.watchedLate(random, UNITS);
    DesignMatrix design =
        DesignMatrix.of(CovariateData.numeric(UNITS, sample.risk(), sample.era()), Progress.NONE);
    CoxFit fit = CoxEstimator.fit(sample.lifetimes(), design, CoxTies.EFRON, Progress.NONE);
    LifeCurve curve = fit.model().curve(new double[2]);
    ToDoubleFunction<ProportionalityTest.Method> rejects =
        method ->
            fit.diagnostics().proportionality(TimeTransform.KM, method).global().pValue() < 0.05
                ? 1
                : 0;
    return new double[] {
      fit.coefficients().get(0).estimate(),
      fit.coefficients().get(1).estimate(),
      HazardSample.covers(fit.coefficients().get(0).limits(0.95), 1),
      HazardSample.covers(curve.survivalLimits(0.7, 0.95), HazardSample.survival(0.7)),
      HazardSample.covers(curve.quantileLimits(0.1, 0.95), Math.sqrt(-Math.log(0.9))),
      HazardSample.covers(
          curve.failureChanceLimits(0.5, 0.3, 0.95),
          1 - HazardSample.survival(0.8) / HazardSample.survival(0.5)),
      rejects.applyAsDouble(ProportionalityTest.Method.SCORE),
      rejects.applyAsDouble(ProportionalityTest.Method.GRAMBSCH_THERNEAU)
    };
  }
}
