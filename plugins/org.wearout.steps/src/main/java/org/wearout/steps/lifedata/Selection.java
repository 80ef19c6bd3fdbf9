package org.wearout.steps.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeFitter;
import org.wearout.core.life.LifeSample;
import org.wearout.core.life.Ranking;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.Groups;
import org.wearout.steps.warning.WarningCode;

/**
 * The distribution that the analysis goes on with.
 *
 * @param groups those that can be fitted, in the order of the entries' fits
 */
record Selection(List<GroupData> groups, Ranking ranking, Ranking.Entry chosen) {
  static Selection of(Call call, List<GroupData> all, Progress progress) {
    OptionalDouble shape = call.get(LifeDataOptions.SHAPE);
    Optional<LifeFamily> named = call.get(LifeDataOptions.DISTRIBUTION).family();
    Function<GroupData, Optional<LifeFit>> simplest =
        group -> {
          LifeFitter fitter = new LifeFitter(group.sample, progress);
          if (shape.isPresent()) {
            return fitter.weibull(shape.getAsDouble());
          }
          return fitter.fit(
              named.filter(f -> f == LifeFamily.EXPONENTIAL).orElse(LifeFamily.WEIBULL));
        };
    List<GroupData> usable = new ArrayList<>();
    List<LifeFit> fits = new ArrayList<>();
    for (GroupData group : all) {
      Optional<LifeFit> fit = simplest.apply(group);
      if (fit.isPresent()) {
        usable.add(group);
        fits.add(fit.get());
      } else {
        call.warn(
            group.sample.failures() == 0 ? WarningCode.NO_FAILURES : WarningCode.NO_FINITE_ESTIMATE,
            whyNoFit(group));
      }
    }
    if (usable.isEmpty()) {
      throw new RefusalException(
          (all.size() > 1 ? "No group can be fitted. " : "") + whyNoFit(all.get(0)));
    }
    if (shape.isPresent()) {
      Ranking.Entry known = Ranking.Entry.of(LifeFamily.WEIBULL, fits);
      return new Selection(usable, new Ranking(List.of(known)), known);
    }
    Ranking ranking =
        Ranking.of(
            usable.stream().map(group -> group.sample).toList(),
            List.of(LifeFamily.values()),
            progress);
    return new Selection(usable, ranking, choose(call, ranking, named));
  }

  private static Ranking.Entry choose(Call call, Ranking ranking, Optional<LifeFamily> named) {
    if (named.isPresent()) {
      return ranking
          .entry(named.get())
          .filter(Ranking.Entry::fitted)
          .orElseThrow(
              () ->
                  new RefusalException(
                      "For the "
                          + Distribution.noun(named.get())
                          + " distribution "
                          + Distribution.noMaximum(named.get())
                          + ". Choose another under "
                          + LifeDataOptions.DISTRIBUTION.cite()
                          + "."));
    }
    boolean lines = call.get(LifeDataOptions.METHOD) == LifeDataOptions.Method.RANK_REGRESSION;
    return new Ranking(
            ranking.entries().stream().filter(e -> !lines || e.family().straight()).toList())
        .preferred()
        .orElseThrow();
  }

  private static String whyNoFit(GroupData group) {
    double failures = group.sample.failures();
    String why =
        failures == 0
            ? "No unit failed"
            : group.lifetimes.size() == 1
                ? "Only one row can be used"
                : failures < 2
                    ? "Only one unit failed, and none outlived it"
                    : "The failures show no spread of ages that can be estimated";
    return why
        + group.subject()
        + ", so no distribution can be fitted. If earlier tests give the Weibull shape, enter it under "
        + LifeDataOptions.SHAPE.cite()
        + " for "
        + (failures == 0 ? "a lower limit of life." : "an answer.");
  }

  /** The likelihood-ratio test that one distribution serves all the groups. */
  ChiSquare groupTest(Lifetimes all, Groups coded, Progress progress) {
    LifeFit first = chosen.fits().get(0);
    if (groups.size() < 2 || all.failures() == 0) {
      return new ChiSquare(Double.NaN, 0);
    }
    boolean[] used = new boolean[coded.size()];
    groups.forEach(group -> used[group.index] = true);
    int[] rows = IntStream.range(0, all.size()).filter(row -> used[coded.codes()[row]]).toArray();
    double pooled =
        new LifeFitter(LifeSample.of(all.select(rows)), progress)
            .like(first)
            .map(LifeFit::logLikelihood)
            .orElse(Double.NaN);
    return ChiSquare.ofLikelihoods(
        chosen.logLikelihood(), pooled, (groups.size() - 1) * first.estimated());
  }
}
