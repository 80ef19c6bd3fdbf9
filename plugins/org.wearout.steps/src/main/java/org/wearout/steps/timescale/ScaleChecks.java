package org.wearout.steps.timescale;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.DistributionCheck;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Influence;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.timescale.UsagePaths;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.FitChecks;

/** Checks a time scale for a unit that decides it, and the life on it against its distribution. */
final class ScaleChecks {
  private ScaleChecks() {}

  static void warn(Call call, UsageColumns columns, ScaleRun run) {
    Progress progress = call.progress().silent();
    UsagePaths paths = run.usage().paths();
    Lifetimes lifetimes = run.sample().lifetimes();
    CovariateData rates =
        run.indices()
            .mapToObj(
                k -> {
                  double[] rate =
                      IntStream.range(0, paths.units())
                          .mapToDouble(i -> paths.averageRate(i, k, lifetimes.exit(i)))
                          .toArray();
                  return CovariateData.single(
                      Covariate.spanning(
                          run.measures().get(k) + " per " + run.unit().noun(),
                          Covariate.Kind.NUMERIC,
                          rate),
                      rate);
                })
            .reduce(CovariateData::beside)
            .orElseThrow();
    Sample sample = new Sample(lifetimes, rates, run.sample().rows());
    Optional<Influence> influence =
        FitChecks.search(
                sample,
                sample.design(progress),
                shares(run),
                (left, rest) ->
                    shares(
                        ScaleRun.of(
                            call,
                            columns,
                            new Sample(left, rates.select(rest.rows()), sample.rows()),
                            paths.select(rest.rows()),
                            progress)))
            .byCovariates(progress);
    if (influence.isPresent()) {
      FitChecks.warnOfInfluence(call, influence.get(), sample.rows(), rates);
    } else if (!run.fit().misfit()) {
      run.fit()
          .baseline()
          .map(AftFit::model)
          .filter(ParametricAft::sound)
          .map(life -> life.curve(new double[0]))
          .flatMap(
              curve ->
                  DistributionCheck.of(
                      run.onScale(), (row, age) -> -curve.logSurvival(age), true, progress))
          .ifPresent(
              misfit ->
                  FitChecks.warnOfMisfit(
                      call,
                      misfit,
                      call.get(TimeScaleOptions.METHOD).label(),
                      "The rank method, under "
                          + TimeScaleOptions.METHOD.cite()
                          + ", assumes no distribution."));
    }
  }

  private static List<Coefficient> shares(ScaleRun run) {
    return run.indices().mapToObj(run::share).toList();
  }
}
