package org.wearout.core.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wearout.core.count.ComingCount;
import org.wearout.core.estimate.LifeModel;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The spares that units in service will call for, with replacements failing too.
 *
 * @param own the count in each period
 * @param total the count up to each period's end
 * @param firstFailures the part of the mean that is of the present units
 * @param tally the exact distribution within the horizon if the model is right; empty for a large
 *     demand
 * @param errorKnown false if the model's uncertainty was asked for, but some curve has no limits
 */
public record Demand(
    List<ComingCount> own,
    List<ComingCount> total,
    double firstFailures,
    Optional<Tally> tally,
    boolean errorKnown) {
  private static final int MOST_KINDS = 64;
  private static final int AGES_PER_E = 32;

  /** Beyond this variance the moments tell the distribution well enough. */
  private static final double MOST_TALLIED = 2500;

  /**
   * Units in service.
   *
   * @param covariates by column, as the model takes them, with none missing
   * @param counts whole numbers above 0
   */
  public record Units(double[][] covariates, double[] ages, double[] counts) {
    /** Each row's chance of failing within the horizon; NaN where the model cannot tell it. */
    public double[] chances(SurvivalModel model, double horizon, Progress progress) {
      double[] chances = new double[ages.length];
      Parallel.forBlocks(
          ages.length,
          progress,
          (from, to) -> {
            WholeLife life = null;
            for (int row = from; row < to; row++) {
              life =
                  life != null && covariates.length == 0
                      ? life
                      : new WholeLife(model.curve(Kinds.row(covariates, row)), model.ages());
              chances[row] = life.chance(ages[row], horizon);
            }
          });
      return chances;
    }

    public Kinds kinds(SurvivalModel model, Progress progress) {
      return Kinds.of(
          model,
          covariates,
          ages.length,
          model instanceof LifeModel ? Integer.MAX_VALUE : MOST_KINDS,
          MOST_KINDS,
          progress);
    }
  }

  /**
   * What is asked: the demand within a horizon of so many periods, with or without the model's
   * uncertainty.
   */
  public record Request(double horizon, int periods, boolean uncertain) {}

  /**
   * The kinds and the chances are those of the units. Every chance is known, and every kind's curve
   * starts new.
   */
  public static Demand of(
      SurvivalModel model,
      Units units,
      Kinds kinds,
      double[] chances,
      Request request,
      Progress progress) {
    List<WholeLife> lives =
        kinds.values().stream()
            .map(values -> new WholeLife(model.curve(values), model.ages()))
            .toList();
    List<List<KindDemand.Cohort>> cohorts =
        cohorts(
            units,
            kinds,
            chances,
            lives.stream()
                .mapToDouble(life -> KindDemand.spread(life, request.horizon()) / 8)
                .toArray());
    Progress quiet = progress.silent();
    List<KindDemand> demands =
        Parallel.map(
            lives.size(),
            progress,
            kind ->
                new KindDemand(
                    lives.get(kind),
                    cohorts.get(kind),
                    request.horizon(),
                    request.periods(),
                    quiet));
    Optional<DemandError> error =
        request.uncertain()
            ? Optional.of(new DemandError(model, demands, kinds.values(), quiet))
            : Optional.empty();
    Function<ToDoubleFunction<KindDemand>, Double> sum =
        figure -> demands.stream().mapToDouble(figure).sum();
    List<ComingCount> own = new ArrayList<>();
    List<ComingCount> total = new ArrayList<>();
    for (int period = 1; period <= request.periods(); period++) {
      int k = period;
      own.add(
          ComingCount.of(
              Math.max(0, sum.apply(kind -> kind.mean(k) - kind.mean(k - 1))),
              sum.apply(kind -> kind.ownVariance(k)),
              error.map(known -> known.variance(k - 1, k)).orElse(0.0)));
      total.add(
          ComingCount.of(
              sum.apply(kind -> kind.mean(k)),
              sum.apply(kind -> kind.variance(k)),
              error.map(known -> known.variance(0, k)).orElse(0.0)));
    }
    Optional<Tally> tally =
        total.get(total.size() - 1).chance() <= MOST_TALLIED
            ? Optional.of(Tally.NONE)
            : Optional.empty();
    for (KindDemand demand : demands) {
      tally = tally.flatMap(others -> demand.tally(quiet).map(others::plus));
    }
    return new Demand(
        own,
        total,
        sum.apply(KindDemand::firstFailures),
        tally,
        error.map(DemandError::known).orElse(true));
  }

  /** Ages are gathered within 3% of themselves, or of each kind's own small length. */
  private static List<List<KindDemand.Cohort>> cohorts(
      Units units, Kinds kinds, double[] chances, double[] small) {
    List<Map<Long, double[]>> sums =
        Stream.<Map<Long, double[]>>generate(HashMap::new).limit(small.length).toList();
    for (int row = 0; row < chances.length; row++) {
      int kind = kinds.ofRow()[row];
      double[] sum =
          sums.get(kind)
              .computeIfAbsent(
                  (long) Math.ceil(AGES_PER_E * Math.log1p(units.ages()[row] / small[kind])),
                  key -> new double[3]);
      sum[0] += units.counts()[row] * units.ages()[row];
      sum[1] += units.counts()[row];
      sum[2] += units.counts()[row] * chances[row];
    }
    return sums.stream()
        .map(
            kind ->
                kind.values().stream()
                    .map(
                        sum ->
                            new KindDemand.Cohort(
                                sum[0] / sum[1], sum[1], Math.min(1, sum[2] / sum[1])))
                    .sorted(Comparator.comparingDouble(KindDemand.Cohort::age))
                    .toList())
        .toList();
  }

  /** The count within the whole horizon. */
  public ComingCount whole() {
    return total.get(total.size() - 1);
  }

  /** The chance that a stock lasts the horizon. The model's uncertainty never raises it. */
  public double lasts(double stock) {
    return tally
        .map(exact -> Math.min(exact.upTo(stock), whole().error() > 0 ? whole().upTo(stock) : 1))
        .orElseGet(() -> whole().upTo(stock));
  }

  /** The least stock that lasts the horizon with the given chance. */
  public double stock(double level) {
    return tally
        .map(
            exact ->
                Math.max(exact.quantile(level), whole().error() > 0 ? whole().quantile(level) : 0))
        .orElseGet(() -> whole().quantile(level));
  }
}
