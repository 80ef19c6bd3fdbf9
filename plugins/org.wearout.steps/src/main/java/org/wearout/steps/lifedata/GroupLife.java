package org.wearout.steps.lifedata;

import java.util.List;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.PlottingPositions;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.LimitChoice;

/**
 * One group's fitted life and its estimates.
 *
 * @param rSquared that of a rank regression; otherwise NaN
 */
record GroupLife(
    GroupData data,
    FittedLife fitted,
    EstimatedLife life,
    List<Estimate> estimates,
    double rSquared) {

  static GroupLife of(Call call, GroupData data, LifeFit fit, LifeQuestions questions) {
    PlottingPositions.Line line =
        call.get(LifeDataOptions.METHOD) == LifeDataOptions.Method.RANK_REGRESSION
            ? data.regress(fit)
            : new PlottingPositions.Line(fit.parameters(), Double.NaN);
    FittedLife fitted = LimitChoice.apply(call, fit, line.parameters(), data.subject());
    Progress quiet = call.progress().silent();
    EstimatedLife life = EstimatedLife.of(fitted, quiet);
    return new GroupLife(
        data,
        fitted,
        life,
        questions.all(data.name, fitted, life, data.watched, quiet),
        line.rSquared());
  }

  /** At the parameters that are reported. */
  double logLikelihood() {
    return life.bound() ? 0 : data.sample.logLikelihood(life.life());
  }
}
