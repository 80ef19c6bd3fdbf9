package org.wearout.core.aft;

import java.util.Arrays;
import org.wearout.core.fit.Newton;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/**
 * The likelihood of an AFT model whose log failure rate is any polynomial of degree 4 in log age.
 * It can rise and fall, so it compares slopes where no named distribution fits.
 */
public final class FlexibleBaseline {
  private static final int DEGREE = 4;

  private FlexibleBaseline() {}

  /**
   * The log-likelihood of exact and right-censored lifetimes at the best such baseline; minus
   * infinity if there is none.
   *
   * @param logRatios the log of each row's time ratio
   */
  public static double logLikelihood(Lifetimes lifetimes, double[] logRatios, Progress progress) {
    double[] pace = Arrays.stream(logRatios).map(ratio -> Math.exp(-ratio)).toArray();
    double watched = 0;
    double logPaces = 0;
    for (int i = 0; i < pace.length; i++) {
      watched += lifetimes.weight()[i] * pace[i] * (lifetimes.lower()[i] - lifetimes.entry()[i]);
      logPaces -= lifetimes.failed(i) ? lifetimes.weight()[i] * logRatios[i] : 0;
    }
    double rate = lifetimes.failures() / watched;
    double ofExponential = logPaces + lifetimes.failures() * Math.log(rate);
    return HazardBands.of(lifetimes, (row, age) -> rate * pace[row] * age, progress)
        .flatMap(
            bands ->
                Newton.tryToMaximise(
                    new BandLikelihood(bands, DEGREE), new double[DEGREE + 2], progress.silent()))
        .map(found -> found.value() + ofExponential)
        .orElse(Double.NEGATIVE_INFINITY);
  }
}
