package org.wearout.steps.acceleration;

import java.util.Optional;
import org.wearout.core.RefusalException;
import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.acceleration.AccelerationRequest;
import org.wearout.core.acceleration.StepStress;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.input.UnitColumn;
import org.wearout.steps.warning.WarningCode;

/** The Acceleration Test where the stress, or a covariate, changes within a unit. */
final class StepStressRun {
  private StepStressRun() {}

  static LawRun of(Call call, AccelerationLaw law, Sample sample) {
    AccelerationRequest request = LawOptions.request(call);
    if (request.baseline().isEmpty()) {
      throw new RefusalException(
          "A step-stress test needs a distribution. Choose one under "
              + LawOptions.METHOD.cite()
              + ", or use a rank method in AFT Regression with wear that adds up.");
    }
    Lifetimes real = sample.lifetimes();
    UnitOrder order = sample.histories(call);
    UnitColumn.refuse(
        call,
        order,
        row -> sample.rows().kept()[row],
        (earlier, later) -> real.failed(earlier),
        "it goes on after a failure. In a step-stress test only a unit's last row can be a failure.");
    UnitColumn.warnOfGaps(call, sample, order);
    if (call.get(LawOptions.BANDWIDTH).isPresent()) {
      call.warn(
          WarningCode.SETTING_UNUSED,
          LawOptions.BANDWIDTH.cite() + " is not used: the L2 tests need a constant stress.");
    }
    String stress = call.column(LawOptions.STRESS);
    StepStress fit =
        StepStress.of(
            law,
            stress,
            real,
            order,
            sample.rows().kept(sample.rows().numbers(stress)),
            sample.covariates(),
            request,
            call.progress());
    return new LawRun(
        call.settings(),
        sample.with(fit.ages()),
        fit.units(),
        fit.result(),
        Optional.of(fit.likelihood()));
  }
}
