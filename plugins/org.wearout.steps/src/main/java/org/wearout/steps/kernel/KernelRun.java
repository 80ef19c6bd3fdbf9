package org.wearout.steps.kernel;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.kernel.CovariateKernel;
import org.wearout.core.kernel.KernelData;
import org.wearout.core.kernel.KernelFit;
import org.wearout.core.kernel.KernelInfluence;
import org.wearout.core.kernel.KernelModel;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.Sample;
import org.wearout.steps.option.Option;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.regression.RedundantCovariates;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;

/**
 * All that a run of Kernel Conditional Survival found.
 *
 * @param given the bandwidths before cross-validation; NaN for those that it chose
 * @param areas the covariates' influence, the largest first
 * @param profiles one profile for each of the areas, in the same order
 */
record KernelRun(
    Sample sample,
    KernelFit fit,
    double[] given,
    double[] reference,
    List<KernelPoint> points,
    List<KernelInfluence.Area> areas,
    double shift,
    List<List<KernelInfluence.ProfilePoint>> profiles,
    double profileAge,
    double level) {

  static KernelRun of(Call call) {
    Progress progress = call.progress();
    Sample sample =
        Sample.read(call, EnumSet.of(LifetimeColumns.Need.EXACT, LifetimeColumns.Need.FAILURES));
    double[] given = TypedValues.bandwidths(call, sample.covariates().coding());
    for (int c : RedundantCovariates.warn(call, DesignMatrix.of(sample.covariates(), progress))) {
      given[c] = CovariateKernel.widest(sample.covariates().coding().covariates().get(c));
    }
    KernelData data = KernelData.of(sample.effective().lifetimes(), sample.covariates(), progress);
    double start = call.get(KernelOptions.START);
    double lastFailure = data.failureAge(1, 0);
    if (!Ties.before(start, lastFailure)) {
      throw new RefusalException(
          KernelOptions.START.cite()
              + " must be below the age of the last failure, "
              + Words.number(lastFailure)
              + ".");
    }
    double horizon = age(call, KernelOptions.HORIZON, data, 0.9);
    double askedAge = age(call, KernelOptions.PROFILE_AGE, data, 0.5);
    KernelFit fit =
        KernelFit.of(
            data,
            KernelOptions.method(call),
            CovariateKernel.valueOf(call.get(KernelOptions.KERNEL).name()),
            given,
            start,
            horizon,
            progress.part(0.25, 0.5));
    KernelInfluence first = new KernelInfluence(fit);
    if (call.get(KernelOptions.HORIZON).isEmpty()) {
      fit = fit.upTo(first.reached(horizon));
    }
    double profileAge =
        call.get(KernelOptions.PROFILE_AGE).isEmpty() ? first.reached(askedAge) : askedAge;
    KernelInfluence influence = new KernelInfluence(fit);
    List<KernelPoint> points =
        KernelPoint.all(call, fit, influence.reference(), progress.part(0.5, 0.6));
    double shift = call.get(KernelOptions.SHIFT);
    double level = call.get(Inference.LEVEL);
    List<KernelInfluence.Area> areas =
        influence.areas(
            shift,
            call.get(Inference.SEED),
            call.get(KernelOptions.REPLICATES),
            progress.part(0.6, 0.95));
    List<List<KernelInfluence.ProfilePoint>> profiles =
        areas.stream()
            .map(area -> influence.profile(area.covariate(), profileAge, level, progress.silent()))
            .toList();
    return new KernelRun(
        sample,
        fit,
        given,
        influence.reference(),
        points,
        areas,
        shift,
        profiles,
        profileAge,
        level);
  }

  /** The chosen age, or else that by which a share of the failures had happened. */
  private static double age(
      Call call, Option<OptionalDouble> option, KernelData data, double share) {
    double start = call.get(KernelOptions.START);
    double age = call.get(option).orElseGet(() -> data.failureAge(share, start));
    double last = data.lifetimes().ages().last();
    if (age <= start || Ties.before(last, age)) {
      throw new RefusalException(
          option.cite()
              + " must lie after "
              + Words.number(start)
              + " and no later than "
              + Numbers.text(last)
              + ", the last age in the data.");
    }
    return age;
  }

  KernelModel model() {
    return fit.model();
  }

  Covariate covariate(int c) {
    return model().coding().covariates().get(c);
  }
}
