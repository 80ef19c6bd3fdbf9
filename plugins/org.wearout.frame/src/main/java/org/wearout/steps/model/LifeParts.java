package org.wearout.steps.model;

import static org.wearout.steps.model.Forms.FLAG;
import static org.wearout.steps.model.Forms.NUMBERS;
import static org.wearout.steps.model.Forms.ROWS;
import static org.wearout.steps.model.Forms.WHOLE;
import static org.wearout.steps.model.Forms.choice;
import static org.wearout.steps.model.Forms.list;

import org.wearout.core.estimate.FittedLife;
import org.wearout.core.estimate.LifeModel;
import org.wearout.core.estimate.LimitMethod;
import org.wearout.core.estimate.ProfiledAft;
import org.wearout.core.life.AgeCounts;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeSample;
import org.wearout.core.life.Spans;
import org.wearout.core.lifetimes.Lifetimes;

/** How distributions of life are stored, with the condensed sample that their limits need. */
final class LifeParts {
  private static final Part<AgeCounts> COUNTS =
      new Part<>(
          "Counted ages",
          AgeCounts.class,
          f -> {
            var ages = f.add("ages", NUMBERS, AgeCounts::ages, "Ascending");
            var counts = f.add("counts", NUMBERS, AgeCounts::counts, "The units at each");
            return in -> new AgeCounts(in.get(ages), in.get(counts));
          });

  private static final Part<Spans> SPANS =
      new Part<>(
          "Counted intervals",
          Spans.class,
          f -> {
            var lower = f.add("lower", NUMBERS, Spans::lower, "The last age seen working, or 0");
            var upper = f.add("upper", NUMBERS, Spans::upper, "The first age seen failed");
            var counts = f.add("counts", NUMBERS, Spans::counts, "The units in each");
            return in -> new Spans(in.get(lower), in.get(upper), in.get(counts));
          });

  private static final Part<LifeSample> SAMPLE =
      new Part<>(
          "Condensed sample",
          LifeSample.class,
          f -> {
            var exact = f.add("exact", COUNTS, LifeSample::exact, "Failures at known ages");
            var spans = f.add("intervals", SPANS, LifeSample::spans, "The other failures");
            var survivors = f.add("survivors", COUNTS, LifeSample::survivors, "Suspensions");
            var entries = f.add("entries", COUNTS, LifeSample::entries, "Late entries");
            return in ->
                new LifeSample(in.get(exact), in.get(spans), in.get(survivors), in.get(entries));
          });

  private static final Part<LifeFit> FIT =
      new Part<>(
          "Life fit",
          LifeFit.class,
          f -> {
            var family =
                f.add(
                    "distribution",
                    choice(
                        LifeFamily.class,
                        "",
                        "WEIBULL LOGNORMAL LOGLOGISTIC EXPONENTIAL NORMAL EXTREME_VALUE GAMMA GOMPERTZ"
                            + " WEIBULL_THRESHOLD WEIBULL_MIXTURE WEIBULL_LIMITED"),
                    LifeFit::family,
                    "That of life");
            var parameters =
                f.add(
                    "parameters",
                    NUMBERS,
                    LifeFit::parameters,
                    "Location and log scale (twice for a mixture), then any threshold or logit of a share. For the gamma,"
                        + " the logs of mean and shape; for the Gompertz, the log of the first failure rate, and its growth");
            var covariance = f.add("covariance", ROWS, LifeFit::covariance, "Of the parameters");
            var known = f.add("knownShape", FLAG, LifeFit::knownShape, "Whether it was given");
            var sample = f.add("sample", SAMPLE, LifeFit::sample, "What was fitted");
            return in ->
                new LifeFit(
                    in.get(family),
                    in.get(parameters),
                    in.get(covariance),
                    in.get(known),
                    in.get(sample));
          });

  private static final Part<FittedLife> FITTED =
      new Part<>(
          "Reported life",
          FittedLife.class,
          f -> {
            var fit = f.add("fit", FIT, FittedLife::fit, "The maximum of the likelihood");
            var parameters =
                f.add(
                    "parameters",
                    NUMBERS,
                    FittedLife::parameters,
                    "Those that predict: the fit's, or a rank regression's");
            var method =
                f.add(
                    "limits",
                    choice(LimitMethod.class, "", "WALD LIKELIHOOD_RATIO SIMULATED CHI_SQUARE"),
                    FittedLife::method,
                    "How they are found");
            var replicates =
                f.add("replicates", WHOLE, FittedLife::replicates, "For simulated limits");
            var seed = f.add("seed", WHOLE, FittedLife::seed, "For simulated limits");
            return in ->
                new FittedLife(
                    in.get(fit),
                    in.get(parameters),
                    in.get(method),
                    in.get(replicates),
                    in.get(seed));
          });

  static final Part<LifeModel> MODEL =
      new Part<>(
          "Life distributions",
          LifeModel.class,
          f -> {
            var coding =
                f.add(
                    "coding",
                    SharedParts.CODING,
                    LifeModel::coding,
                    "The column of groups, or none");
            var groups =
                f.add(
                    "groups",
                    list(list(FITTED)),
                    LifeModel::groups,
                    "For each group, its independent modes of failure; none if it has no fit");
            var ages =
                f.add("ages", SharedParts.AGES, LifeModel::ages, "The ages seen in training");
            return in -> new LifeModel(in.get(coding), in.get(groups), in.get(ages));
          });

  private static final Part<Lifetimes> ROWS_OF_LIVES =
      new Part<>(
          "Training lifetimes",
          Lifetimes.class,
          f -> {
            var entry = f.add("entry", NUMBERS, Lifetimes::entry, "Each row's age at entry");
            var lower = f.add("lower", NUMBERS, Lifetimes::lower, "The last age seen working");
            var upper =
                f.add(
                    "upper",
                    NUMBERS,
                    Lifetimes::upper,
                    "The first age seen failed; infinite for a survivor");
            var weight = f.add("weight", NUMBERS, Lifetimes::weight, "The units in each row");
            return in -> Lifetimes.of(in.get(entry), in.get(lower), in.get(upper), in.get(weight));
          });

  static final Part<ProfiledAft> PROFILED =
      new Part<>(
          "Parametric life with its rows",
          ProfiledAft.class,
          f -> {
            var fit = f.add("fit", AftParts.PARAMETRIC, ProfiledAft::fit, "The model");
            var lifetimes =
                f.add(
                    "lifetimes",
                    ROWS_OF_LIVES,
                    ProfiledAft::lifetimes,
                    "For likelihood-ratio limits");
            var values =
                f.add(
                    "values",
                    ROWS,
                    ProfiledAft::values,
                    "For each covariate, its value in each row");
            return in -> new ProfiledAft(in.get(fit), in.get(lifetimes), in.get(values));
          });

  private LifeParts() {}
}
