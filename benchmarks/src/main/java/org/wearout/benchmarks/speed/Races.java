package org.wearout.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.benchmarks.speed.RaceData.Watching;
import org.wearout.benchmarks.validation.Study;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.concordance.ComparablePairs;
import org.wearout.core.concordance.Concordance;
import org.wearout.core.cox.CoxEstimator;
import org.wearout.core.cox.CoxFit;
import org.wearout.core.cox.CoxTies;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.interval.Farrington;
import org.wearout.core.run.Progress;
import org.wearout.core.semiparametric.RankEstimator;
import org.wearout.core.semiparametric.RankWeight;
import org.wearout.core.semiparametric.StuteEstimator;

/** The races and their goals. */
final class Races {
  static final int REPLICATES = 10_000;
  static final int MILLION = 1_000_000;
  static final Race.Input NEW = new Race.Input(Watching.FROM_NEW, MILLION);
  static final Race.Input LATE = new Race.Input(Watching.LATE_ENTRY, MILLION);

  /** Both sides compute the same estimator. */
  private static final Race.Tolerance SAME = new Race.Tolerance(1e-4, 1e-5);

  private Races() {}

  static List<Race> all() {
    Race.Input few = new Race.Input(Watching.FROM_NEW, 26_034);
    Race.Input lab = new Race.Input(Watching.FROM_NEW, 20);
    Race.Input inspected = new Race.Input(Watching.INSPECTED, MILLION);
    return List.of(
        new Race("weibull", "survreg", 10, NEW, NEW, Races::weibull, SAME),
        new Race("cox", "coxph", 8, LATE, LATE, Races::cox, SAME),
        new Race("cox-bare", "agreg.fit", 0, LATE, LATE, Races::bareCox, SAME),
        new Race("curve", "survfit", 8, LATE, LATE, Races::curve, SAME),
        new Race("c-index", "concordance", 8, LATE, LATE, Races::concordance, SAME),
        new Race("life-ranking", "one survreg", 1, NEW, NEW, LifeRaces::ranking, SAME),
        new Race("life-limits", "200 survreg", 1, lab, lab, LifeRaces::analysis, SAME),
        // The ratio of two bootstrap errors from 10,000 replicates each has a deviation of 1%.
        new Race(
            "stute", "order, lm.wfit", 30, few, few, Races::stute, new Race.Tolerance(1e-4, 0.04)),
        // A step baseline and a Weibull one estimate the same hazard ratios, though not
        // identically.
        new Race(
            "farrington",
            "survreg, intervals",
            1,
            inspected,
            inspected,
            Races::farrington,
            new Race.Tolerance(0.5, 0.05)),
        // A step function has no exact root, and its slope is measured with noise.
        new Race(
            "log-rank",
            "survreg, " + Workbench.count(MILLION) + " rows",
            1,
            new Race.Input(Watching.LATE_ENTRY, 26_000),
            NEW,
            Races::logRank,
            new Race.Tolerance(0.1, 0.15)));
  }

  private static RaceAnswer weibull(RaceData data, int replicates) {
    AftFit fit =
        AftEstimator.fit(data.lifetimes(), data.design(), LifeDistribution.WEIBULL, Progress.NONE);
    return RaceAnswer.of(fit.coefficients(), fit.logScale());
  }

  /** With the C-index and its error, since coxph cannot leave them out. */
  private static RaceAnswer cox(RaceData data, int replicates) {
    CoxFit fit = CoxEstimator.fit(data.lifetimes(), data.design(), CoxTies.EFRON, Progress.NONE);
    return RaceAnswer.of(fit.coefficients(), index(fit.diagnostics().concordance(Progress.NONE)));
  }

  private static RaceAnswer bareCox(RaceData data, int replicates) {
    return RaceAnswer.of(
        CoxEstimator.fit(data.lifetimes(), data.design(), CoxTies.EFRON, Progress.NONE)
            .coefficients());
  }

  private static RaceAnswer curve(RaceData data, int replicates) {
    StepCurve curve = StepEstimate.productLimit(Watch.of(data.lifetimes(), 0)).curve();
    double[] ages = {5, 10, 20, 30, 40};
    return new RaceAnswer(
        Arrays.stream(ages).map(curve::survivalAt).toArray(),
        Arrays.stream(ages).map(curve::errorAt).toArray());
  }

  private static RaceAnswer concordance(RaceData data, int replicates) {
    double[] risk = Arrays.stream(data.covariates()[0]).map(life -> -life).toArray();
    return RaceAnswer.of(
        List.of(
            index(
                Concordance.of(ComparablePairs.of(data.lifetimes()), risk, true, Progress.NONE))));
  }

  private static Coefficient index(Concordance concordance) {
    return Coefficient.of("c_index", concordance.index(), concordance.stdError());
  }

  private static RaceAnswer stute(RaceData data, int replicates) {
    return RaceAnswer.of(
        new StuteEstimator(data.lifetimes(), data.design())
            .bootstrap(replicates, Study.SEED, Progress.NONE)
            .coefficients());
  }

  private static RaceAnswer farrington(RaceData data, int replicates) {
    double[] knots = IntStream.rangeClosed(1, RaceData.LAST_AGE).asDoubleStream().toArray();
    return RaceAnswer.of(
        Farrington.of(data.lifetimes(), data.design(), Progress.NONE)
            .givenKnots(knots, Progress.NONE)
            .coefficients());
  }

  private static RaceAnswer logRank(RaceData data, int replicates) {
    return RaceAnswer.of(
        RankEstimator.fit(data.lifetimes(), data.design(), RankWeight.LOG_RANK, Progress.NONE)
            .coefficients());
  }
}
