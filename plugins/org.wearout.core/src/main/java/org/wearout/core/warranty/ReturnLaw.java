package org.wearout.core.warranty;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.fit.Newton;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFitter;
import org.wearout.core.profile.Differences;
import org.wearout.core.run.Progress;

/**
 * A distribution of life fitted to returns by maximum likelihood.
 *
 * @param parameters the family's, in periods; under a limit on use, then the share of use in wear
 */
public record ReturnLaw(
    Cover cover,
    LifeFamily family,
    double[] parameters,
    double[][] covariance,
    double logLikelihood) {
  /**
   * Returns hardly tell the share of use unless each unit's rate is known. It then has a normal
   * prior, around the middle between age and use, which passes that doubt on to the limits.
   */
  private static final double PRIOR_SHARE = 0.5;

  private static final double PRIOR_ERROR = 0.3;

  /**
   * It is empty if there is no maximum. Under a limit on use, the family has two free parameters
   * and ages are intervals.
   */
  public static Optional<ReturnLaw> fit(
      AgeTally tally, LifeFamily family, boolean exact, Progress progress) {
    if (tally.lastReturn() == 0) {
      return Optional.empty();
    }
    Optional<ReturnLaw> plain =
        new LifeFitter(tally.sample(exact), progress)
            .fit(family)
            .map(
                fit ->
                    new ReturnLaw(
                        tally.cover(),
                        family,
                        fit.parameters(),
                        fit.covariance(),
                        fit.logLikelihood()));
    return tally.cover().usage().limited()
        ? plain.flatMap(start -> start.withUsage(tally, progress.silent()))
        : plain;
  }

  private Optional<ReturnLaw> withUsage(AgeTally tally, Progress progress) {
    double vague = cover.usage().known() ? 30 : PRIOR_ERROR;
    ToDoubleFunction<double[]> height =
        p -> {
          progress.check();
          return tally.logLikelihood(shares(p, tally.lastTick()))
              - Math.pow((p[2] - PRIOR_SHARE) / vague, 2) / 2;
        };
    double[] scales = {10, 10, 10};
    return Newton.tryToMaximise(
            p -> Differences.evaluate(height, p, scales),
            new double[] {parameters[0], parameters[1], PRIOR_SHARE},
            progress)
        .filter(
            top ->
                top.ridges().isEmpty()
                    && IntStream.range(0, 3)
                        .allMatch(
                            j ->
                                Math.abs(top.drift()[j])
                                    < 0.02 * Math.sqrt(top.covariance()[j][j])))
        .map(top -> new ReturnLaw(cover, family, top.point(), top.covariance(), top.value()));
  }

  /** The same law under another cover. */
  public ReturnLaw under(Cover other) {
    return new ReturnLaw(other, family, parameters, covariance, logLikelihood);
  }

  /** How many parameters were estimated. */
  public int estimated() {
    return family == LifeFamily.EXPONENTIAL ? 1 : parameters.length;
  }

  /**
   * By kind, the share of units that has come back under cover by each tick up to the given one.
   */
  double[][] shares(double[] p, int ticks) {
    Life life = family.life(p);
    Usage usage = cover.usage();
    double[][] shares = new double[usage.kinds()][ticks + 1];
    for (int kind = 0; kind < shares.length; kind++) {
      for (double rate : usage.rates()[kind]) {
        double pace = usage.limited() ? Math.pow(rate / usage.typical(), p[2]) : 1;
        double end = usage.limit() / rate;
        double share = 0;
        for (int tick = 1; tick <= ticks; tick++) {
          if (cover.age(tick - 1) < end) {
            share = -Math.expm1(life.logSurvival(pace * Math.min(end, cover.age(tick))));
          }
          shares[kind][tick] += share / usage.rates()[kind].length;
        }
      }
    }
    return shares;
  }
}
