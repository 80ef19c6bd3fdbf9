package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.run.Progress;

/**
 * A kernel estimator set up on a sample.
 *
 * @param model the model of all the units
 * @param exitModel present where the estimator uses one and something is censored
 */
public record KernelFit(KernelData data, KernelModel model, Optional<ExitModel> exitModel) {
  /** The most rows that a saved model holds, which bounds its size and the cost of a prediction. */
  public static final int MAX_MODEL_ROWS = 30_000;

  /**
   * Sets the estimator up. {@link KernelModel} describes the parameters.
   *
   * @param bandwidths NaN for each that cross-validation is to choose
   */
  public static KernelFit of(
      KernelData data,
      KernelMethod method,
      CovariateKernel kernel,
      double[] bandwidths,
      double start,
      double horizon,
      Progress progress) {
    Optional<ExitModel> exitModel = exitModel(data, method, progress.part(0, 0.2));
    double[] widths = BandwidthSearch.complete(data, kernel, bandwidths, progress.part(0.2, 1));
    return of(data, method, kernel, widths, start, horizon, exitModel);
  }

  private static boolean censored(KernelData data) {
    return !IntStream.range(0, data.lifetimes().size()).allMatch(data.lifetimes()::failed);
  }

  private static Optional<ExitModel> exitModel(
      KernelData data, KernelMethod method, Progress progress) {
    return method != KernelMethod.BERAN && censored(data)
        ? Optional.of(ExitModel.of(data, progress))
        : Optional.empty();
  }

  /** Another estimator with the same bandwidths. */
  public KernelFit by(KernelMethod method, Progress progress) {
    return of(
        data,
        method,
        model.kernel(),
        model.bandwidths(),
        model.start(),
        model.horizon(),
        method != KernelMethod.BERAN && exitModel.isPresent()
            ? exitModel
            : exitModel(data, method, progress));
  }

  private static KernelFit of(
      KernelData data,
      KernelMethod method,
      CovariateKernel kernel,
      double[] bandwidths,
      double start,
      double horizon,
      Optional<ExitModel> exitModel) {
    boolean sound =
        switch (method) {
          case BERAN -> true;
          case IGLESIAS_PEREZ -> exitModel.filter(ExitModel::rejected).isEmpty();
          case GEBAUER -> !censored(data);
          case GEBAUER_RECIPROCAL -> false;
        };
    KernelModel model =
        new KernelModel(
            data.coding(),
            data.lifetimes().ages(),
            method,
            kernel,
            bandwidths,
            exitModel
                .map(exits -> FailureOdds.of(exits.fit().predictor()))
                .orElse(FailureOdds.certain(data.coding())),
            start,
            horizon,
            sound,
            false,
            KernelSample.of(data.sets(), data.positions(), method));
    return new KernelFit(data, model, exitModel);
  }

  /** The same fit with another horizon. */
  public KernelFit upTo(double horizon) {
    KernelModel m = model;
    return new KernelFit(
        data,
        new KernelModel(
            m.coding(),
            m.ages(),
            m.method(),
            m.kernel(),
            m.bandwidths(),
            m.odds(),
            m.start(),
            horizon,
            m.sound(),
            m.thinned(),
            m.sample()),
        exitModel);
  }

  /** The model to save: thinned, if the sample has more than {@link #MAX_MODEL_ROWS} rows. */
  public KernelModel bounded() {
    if (data.lifetimes().size() <= MAX_MODEL_ROWS) {
      return model;
    }
    Thinning thinning = Thinning.of(data.lifetimes(), MAX_MODEL_ROWS);
    double[][] positions =
        Arrays.stream(data.positions())
            .map(axis -> Order.take(axis, thinning.rows()))
            .toArray(double[][]::new);
    Lifetimes drawn = thinning.apply(data.lifetimes());
    // Counted in drawn failures, so that a thin neighbourhood is still seen to be thin.
    double[] weight =
        Arrays.stream(drawn.weight()).map(w -> w / Math.max(1, thinning.perFailure())).toArray();
    RiskSets sets = RiskSets.of(Lifetimes.of(drawn.entry(), drawn.lower(), drawn.upper(), weight));
    return model.with(model.method(), true, KernelSample.of(sets, positions, model.method()));
  }

  /** Beran's estimator with the same bandwidths, against which the others can be checked. */
  public KernelModel beran() {
    return model.with(
        KernelMethod.BERAN,
        false,
        KernelSample.of(data.sets(), data.positions(), KernelMethod.BERAN));
  }
}
