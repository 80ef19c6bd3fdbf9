package org.wearout.core.timescale;

import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/**
 * The likelihood (7) of Duchesne and Lawless (2002) with a parametric life on the scale, maximised
 * over that life's location and spread.
 *
 * <p>With t a unit's age on the scale and x its calendar age, a failure gives f(t) dt/dx and a
 * survivor S(t). Each is divided by S at the unit's entry.
 */
final class ScaleLikelihood {
  private final ScaleSample sample;
  private final LifeDistribution distribution;
  private final DesignMatrix intercept;
  private final Progress progress;

  ScaleLikelihood(ScaleSample sample, LifeDistribution distribution, Progress progress) {
    this.sample = sample;
    this.distribution = distribution;
    this.progress = progress.silent();
    this.intercept =
        DesignMatrix.of(CovariateData.numeric(sample.lifetimes().size()), this.progress);
  }

  /** The life on the scale with the given weights. */
  AftFit baseline(double[] weights) {
    return AftEstimator.fit(sample.on(weights), intercept, distribution, progress);
  }

  /** The log-likelihood of the calendar ages. */
  double at(double[] weights) {
    Lifetimes lifetimes = sample.lifetimes();
    double[] running = sample.running(weights);
    double sum = baseline(weights).logLikelihood();
    for (int i = 0; i < lifetimes.size(); i++) {
      if (lifetimes.failed(i)) {
        sum += lifetimes.weight()[i] * sample.exits().logSlope(i, running);
      }
    }
    return sum;
  }
}
