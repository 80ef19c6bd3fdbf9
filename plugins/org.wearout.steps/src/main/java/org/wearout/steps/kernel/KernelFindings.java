package org.wearout.steps.kernel;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.kernel.ExitModel;
import org.wearout.core.kernel.KernelFit;
import org.wearout.core.kernel.KernelInfluence;
import org.wearout.core.kernel.KernelMethod;
import org.wearout.core.kernel.KernelModel;
import org.wearout.core.kernel.Neighbourhood;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.Roughness;
import org.wearout.steps.Call;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What a run of Kernel Conditional Survival has to tell its reader. */
final class KernelFindings {
  private static final int NAMED_POINTS = 3;

  private static final String WIDEN =
      " Widen " + KernelOptions.BANDWIDTH.cite() + ", or use fewer covariates.";

  /** The share of resamples in which a covariate must rank first for its rank to be trusted. */
  private static final double SETTLED = 0.8;

  /** Noise alone gives an area of up to about this many standard errors. */
  private static final double NOISE = 3;

  private KernelFindings() {}

  static void warn(Call call, KernelRun run) {
    warnOfMethod(call, run);
    warnOfPoints(call, run);
    warnOfCovariates(call, run);
    if (run.sample().lifetimes().size() > KernelFit.MAX_MODEL_ROWS) {
      call.warn(
          WarningCode.APPROXIMATION,
          "The model output holds an evenly thinned "
              + Words.count(KernelFit.MAX_MODEL_ROWS, "row")
              + ", so its predictions are rougher than these curves and have no limits. The tables and charts use every row.");
    }
  }

  private static void warnOfPoints(Call call, KernelRun run) {
    KernelModel model = run.model();
    warn(
        call,
        WarningCode.NO_RESULT,
        run,
        point -> point.usable() && point.neighbourhood().empty(),
        "There is no estimate at ",
        ": no similar unit was watched." + WIDEN);
    warn(
        call,
        WarningCode.FEW_FAILURES,
        run,
        point -> point.neighbourhood().small(),
        "The effective sample size is small at ",
        ": under "
            + Neighbourhood.FEW_UNITS
            + " similar units or "
            + Neighbourhood.FEW_FAILURES
            + " failures, so the estimate is rough."
            + WIDEN);
    warn(
        call,
        WarningCode.EXTRAPOLATION,
        run,
        KernelPoint::outside,
        "The data's range of a covariate does not reach ",
        ". The estimate there describes the nearest units, and follows no trend beyond them.");
    double fragile =
        run.points().stream()
            .mapToDouble(point -> point.neighbourhood().fragileAge())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    warn(
        call,
        WarningCode.THIN_RISK_SET,
        run,
        point -> point.neighbourhood().fragile(),
        "Very few similar units were under watch when early failures pulled the curve down at ",
        ", which affects all later ages. Set "
            + KernelOptions.START.cite()
            + " above "
            + Words.number(fragile, 5)
            + ".");
    warn(
        call,
        WarningCode.LATE_START,
        run,
        point -> model.wellAfter(point.neighbourhood().firstAge(), 0),
        "No similar unit was watched while young at ",
        ". The curve is for units that still work at the first_age in the neighbours table, so it overstates survival from new.");
    warn(
        call,
        WarningCode.LATE_START,
        run,
        point ->
            model.wellAfter(
                point.neighbourhood().borrowedUntil(), point.neighbourhood().firstAge()),
        "No similar unit of the same level was watched while young at ",
        ". Up to borrowed_until in the neighbours table, the curve rests on other levels.");
    warn(
        call,
        WarningCode.NO_RESULT,
        run,
        KernelPoint::beyond,
        "Some of the ages asked for lie beyond the oldest similar unit, or before the starting age, at ",
        ", so they have no estimate.");
    warn(
        call,
        WarningCode.THIN_RISK_SET,
        run,
        point -> point.roughness().contains(Roughness.THIN),
        "Some of the ages asked for rest on a large step among the last few similar units at ",
        ".");
    warn(
        call,
        WarningCode.COARSE_AGES,
        run,
        point -> point.roughness().contains(Roughness.COARSE),
        "The failure ages come in steps, as with whole years, and some of the ages asked for lie within one. Survival there is that at the step's start, so it is too high at ",
        ".");
  }

  private static void warnOfCovariates(Call call, KernelRun run) {
    KernelModel model = run.model();
    List<String> unfailed = run.fit().data().levelsWithoutFailures();
    if (!unfailed.isEmpty()) {
      call.warn(
          WarningCode.NO_FAILURES,
          "No unit failed with "
              + Words.list(unfailed, 30)
              + ". Any fall in the curve of such a level is borrowed from the other levels.");
    }
    List<String> rough =
        run.areas().stream()
            .filter(KernelInfluence.Area::rough)
            .map(area -> run.covariate(area.covariate()).name())
            .toList();
    if (!rough.isEmpty()) {
      call.warn(
          WarningCode.WEAKLY_DETERMINED,
          "The influence of "
              + Words.list(rough, KernelOptions.MAX_COVARIATES)
              + " is rough: a curve compared has few similar units or"
              + " failures, or none for part of the ages up to "
              + Words.number(model.horizon())
              + "."
              + WIDEN
              + " If the curves cover different ages, set "
              + KernelOptions.START.cite()
              + " and "
              + KernelOptions.HORIZON.cite()
              + " to the ages that they share.");
    }
    KernelInfluence.Area top = run.areas().get(0);
    // A leader that was chosen, by rank or by cross-validation, may owe that to chance.
    boolean chosen = top.firstShare() < SETTLED || Double.isNaN(run.given()[top.covariate()]);
    if (chosen && top.area() > 0 && top.area() < NOISE * top.stdError()) {
      String name = Words.quote(run.covariate(top.covariate()).name());
      call.warn(
          WarningCode.NO_BETTER_THAN_NOISE,
          top.firstShare() < SETTLED
              ? "The data do not settle which covariate matters most: "
                  + name
                  + " ranks first in only "
                  + Words.percent(top.firstShare())
                  + " of the resamples, and noise alone could give its influence."
              : "Noise alone could give the influence of "
                  + name
                  + ", which is the largest. The differences between the curves may be chance.");
    }
    if (run.profiles().stream().flatMap(List::stream).allMatch(at -> Double.isNaN(at.survival()))) {
      call.warn(
          WarningCode.NO_RESULT,
          "The profiles are empty: no unit like the typical one was watched to age "
              + Words.number(run.profileAge())
              + ". Lower "
              + KernelOptions.PROFILE_AGE.cite()
              + ".");
    }
    // That one covariate of several has no effect is a finding, unless curves are asked for along
    // it.
    boolean none = IntStream.range(0, run.given().length).allMatch(model::ignores);
    List<String> ignored =
        ignored(
            run,
            c ->
                none
                    || run.points().stream()
                            .mapToDouble(point -> point.values()[c])
                            .filter(Double::isFinite)
                            .distinct()
                            .count()
                        > 1);
    if (!ignored.isEmpty()) {
      call.warn(
          WarningCode.NO_BETTER_THAN_NOISE,
          "Cross-validation found no sign of an effect of "
              + Words.list(ignored, KernelOptions.MAX_COVARIATES)
              + ", so the curves do not vary with "
              + (ignored.size() == 1 ? "it" : "them")
              + ". To see the curves all the same, set "
              + KernelOptions.BANDWIDTH.cite()
              + ".");
    }
  }

  /** The covariates in which cross-validation found nothing. */
  private static List<String> ignored(KernelRun run, IntPredicate counted) {
    return IntStream.range(0, run.given().length)
        .filter(c -> Double.isNaN(run.given()[c]) && run.model().ignores(c) && counted.test(c))
        .mapToObj(c -> run.covariate(c).name())
        .toList();
  }

  private static void warnOfMethod(Call call, KernelRun run) {
    KernelMethod method = run.model().method();
    Lifetimes lifetimes = run.sample().lifetimes();
    Optional<ExitModel> exits = run.fit().exitModel();
    String useBeran = " Set " + KernelOptions.METHOD.cite() + " to \"beran\".";
    if (exits.isPresent() && method != KernelMethod.IGLESIAS_PEREZ) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "Gebauer's estimator is inconsistent under censoring: it counts the "
              + Words.count(lifetimes.units() - lifetimes.failures(), "censored unit")
              + " as failed, so its survival is too low."
              + useBeran);
    }
    if (method == KernelMethod.GEBAUER_RECIPROCAL) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "Reciprocal weights favour the least similar units, so the curves do not describe the points asked for.");
    }
    if (method == KernelMethod.IGLESIAS_PEREZ && !run.model().sound()) {
      call.warn(
          WarningCode.POOR_FIT,
          "The logistic model of which exits are failures does not fit ("
              + Words.pValue(exits.orElseThrow().lackOfFit().pValue())
              + "), as happens under a warranty cut-off, so the curves are biased."
              + useBeran);
    }
    warn(
        call,
        WarningCode.POOR_FIT,
        run,
        KernelPoint::contradicted,
        "The curve leaves the 99.9% limits of Beran's at ",
        ", so the logistic model is likely wrong there." + useBeran);
    exits.ifPresent(
        model -> {
          List<String> unbounded =
              model.fit().coefficients().stream()
                  .filter(c -> c.status() == Coefficient.Status.NOT_FINITE)
                  .map(Coefficient::term)
                  .toList();
          if (!unbounded.isEmpty()) {
            call.warn(
                WarningCode.NO_FINITE_ESTIMATE,
                "The logistic model has no finite estimate for "
                    + Words.list(unbounded, 30)
                    + ": a level has no failures or no survivors, or a term parts the two completely.");
          }
        });
  }

  private static void warn(
      Call call,
      WarningCode code,
      KernelRun run,
      Predicate<KernelPoint> test,
      String before,
      String after) {
    List<KernelPoint> points = run.points().stream().filter(test).toList();
    if (!points.isEmpty()) {
      call.warn(
          code,
          before
              + points.stream()
                  .limit(NAMED_POINTS)
                  .map(
                      point ->
                          "point "
                              + point.number()
                              + " "
                              + Words.quote(point.label(run.model().coding())))
                  .collect(Collectors.joining(", "))
              + (points.size() > NAMED_POINTS
                  ? " and " + Words.number(points.size() - NAMED_POINTS) + " more"
                  : "")
              + after);
    }
  }

  static void report(Report report, KernelRun run) {
    KernelInfluence.Area top = run.areas().get(0);
    report
        .routine(run.sample().sentence())
        .paragraph(
            top.area() > 0
                ? "Of the covariates, "
                    + Words.quote(run.covariate(top.covariate()).name())
                    + " moves survival the most; it ranks first in "
                    + Words.percent(top.firstShare())
                    + " of the resamples."
                    + (top.firstShare() < SETTLED ? " So the data do not settle the order." : "")
                : "No covariate was found to move survival.");
    List<String> ignored = ignored(run, c -> true);
    if (top.area() > 0 && !ignored.isEmpty()) {
      report.paragraph(
          "Cross-validation found no sign of an effect of "
              + Words.list(ignored, KernelOptions.MAX_COVARIATES)
              + ", so the curves do not vary with "
              + (ignored.size() == 1 ? "it." : "them."));
    }
    if (top.area() > 0) {
      report
          .heading("What affects survival")
          .paragraph(
              "The typical unit has "
                  + KernelPoint.describe(
                      run.model().coding(), run.reference(), c -> !run.model().ignores(c))
                  + ". Changing one covariate at a time, the share that still works at age "
                  + Words.number(run.profileAge())
                  + " is:")
          .bullets(
              run.profiles().stream()
                  .map(profile -> span(run, profile))
                  .filter(text -> !text.isEmpty())
                  .toList())
          .paragraph(
              "Smoothing flattens effects, so the true ones are likely somewhat larger. They are associations, and need not be causes.");
    }
  }

  /** The best and the worst of a profile. */
  private static String span(KernelRun run, List<KernelInfluence.ProfilePoint> profile) {
    List<KernelInfluence.ProfilePoint> known =
        profile.stream()
            .filter(at -> !Double.isNaN(at.survival()))
            .sorted(Comparator.comparingDouble(KernelInfluence.ProfilePoint::survival))
            .toList();
    int c = profile.get(0).covariate();
    if (known.size() < 2 || run.model().ignores(c)) {
      return "";
    }
    Covariate covariate = run.covariate(c);
    Function<KernelInfluence.ProfilePoint, String> words =
        at -> Words.percent(at.survival()) + " at " + KernelPoint.words(covariate, at.value());
    return covariate.name()
        + ": from "
        + words.apply(known.get(known.size() - 1))
        + " down to "
        + words.apply(known.get(0))
        + ".";
  }
}
