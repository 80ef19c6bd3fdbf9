package org.wearout.steps.model;

import static org.wearout.steps.model.Forms.FLAG;
import static org.wearout.steps.model.Forms.NUMBERS;
import static org.wearout.steps.model.Forms.choice;

import org.wearout.core.timescale.EmpiricalTimeScale;
import org.wearout.core.timescale.ParametricTimeScale;
import org.wearout.core.timescale.ScaleForm;
import org.wearout.core.timescale.UsageScale;

/** How models on a scale of age and usage are stored. */
final class TimeScaleParts {
  static final Part<UsageScale> SCALE =
      new Part<>(
          "Usage scale",
          UsageScale.class,
          f -> {
            var form =
                f.add(
                    "form",
                    choice(ScaleForm.class, "LINEAR MULTIPLICATIVE"),
                    UsageScale::form,
                    "How age and usage combine");
            var coding =
                f.add(
                    "coding",
                    SharedParts.CODING,
                    UsageScale::coding,
                    "The column of each measure's rate, then of each one's exponent, if any");
            var weights =
                f.add(
                    "weights",
                    NUMBERS,
                    UsageScale::weights,
                    "The shares of age and of each measure");
            var fleetRates =
                f.add(
                    "fleetRates",
                    NUMBERS,
                    UsageScale::fleetRates,
                    "The rates at which the scale is calendar age");
            var trusted =
                f.add(
                    "trusted",
                    FLAG,
                    UsageScale::trusted,
                    "False if the weights are unidentified or the scale does not fit");
            return in ->
                new UsageScale(
                    in.get(form),
                    in.get(coding),
                    in.get(weights),
                    in.get(fleetRates),
                    in.get(trusted));
          });

  static final Part<EmpiricalTimeScale> EMPIRICAL =
      new Part<>(
          "Empirical time scale",
          EmpiricalTimeScale.class,
          f -> {
            var scale = f.add("scale", SCALE, EmpiricalTimeScale::scale, "The scale");
            var times =
                f.add(
                    "times",
                    NUMBERS,
                    EmpiricalTimeScale::times,
                    "The ages on it at which units failed");
            var hazards =
                f.add(
                    "hazards",
                    NUMBERS,
                    EmpiricalTimeScale::hazards,
                    "The cumulative hazard at each");
            var watched =
                f.add(
                    "watched",
                    SharedParts.AGES,
                    EmpiricalTimeScale::watched,
                    "The ages watched, on the scale");
            var ages =
                f.add(
                    "ages",
                    SharedParts.AGES,
                    EmpiricalTimeScale::ages,
                    "The ages seen in training");
            var footing = SharedParts.footing(f, EmpiricalTimeScale::footing, times);
            return in ->
                new EmpiricalTimeScale(
                    in.get(scale),
                    in.get(times),
                    in.get(hazards),
                    in.get(watched),
                    in.get(ages),
                    footing.apply(in));
          });

  static final Part<ParametricTimeScale> PARAMETRIC =
      new Part<>(
          "Parametric time scale",
          ParametricTimeScale.class,
          f -> {
            var scale = f.add("scale", SCALE, ParametricTimeScale::scale, "The scale");
            var baseline =
                f.add("baseline", AftParts.PARAMETRIC, ParametricTimeScale::baseline, "Life on it");
            var ages =
                f.add(
                    "ages",
                    SharedParts.AGES,
                    ParametricTimeScale::ages,
                    "The ages seen in training");
            return in -> new ParametricTimeScale(in.get(scale), in.get(baseline), in.get(ages));
          });

  private TimeScaleParts() {}
}
