package org.wearout.steps.model;

import static org.wearout.steps.model.Forms.FLAG;
import static org.wearout.steps.model.Forms.NUMBER;
import static org.wearout.steps.model.Forms.NUMBERS;
import static org.wearout.steps.model.Forms.ROWS;
import static org.wearout.steps.model.Forms.WHOLE;
import static org.wearout.steps.model.Forms.WHOLES;
import static org.wearout.steps.model.Forms.list;

import org.wearout.core.cox.CoxBaseline;
import org.wearout.core.cox.CoxModel;
import org.wearout.core.cox.CoxStrata;
import org.wearout.core.interval.HazardVariances;
import org.wearout.core.interval.StepHazardsModel;
import org.wearout.core.rate.ConstantRateModel;

/** How proportional hazards models are stored. */
final class HazardParts {
  static final Part<CoxStrata> STRATA =
      new Part<>(
          "Strata",
          CoxStrata.class,
          f -> {
            var coding = f.add("coding", SharedParts.CODING, CoxStrata::coding, "The categories");
            var cells =
                f.add(
                    "cells",
                    WHOLES,
                    CoxStrata::cells,
                    "Each combination of levels that occurs, as one number with the last category varying fastest");
            return in -> new CoxStrata(in.get(coding), in.get(cells));
          });

  static final Part<CoxBaseline> BASELINE =
      new Part<>(
          "Cox baseline",
          CoxBaseline.class,
          f -> {
            var times = f.add("times", NUMBERS, CoxBaseline::times, "The ages at which it steps");
            var hazard =
                f.add(
                    "hazard", NUMBERS, CoxBaseline::hazard, "The cumulative hazard at the centres");
            var variance =
                f.add(
                    "variance",
                    NUMBERS,
                    CoxBaseline::variance,
                    "Its variance, were the slopes known");
            var drift =
                f.add(
                    "drift",
                    ROWS,
                    CoxBaseline::drift,
                    "How fast it falls as each slope rises, after every stride steps and the last");
            var stride =
                f.add("stride", WHOLE, CoxBaseline::stride, "The steps between rows of the drift");
            var ages =
                f.add(
                    "ages", SharedParts.AGES, CoxBaseline::ages, "The ages watched in the stratum");
            var level =
                f.add(
                    "level",
                    NUMBER,
                    CoxBaseline::level,
                    "The log of the stratum's failures over those expected under one baseline for all");
            var footing = SharedParts.footing(f, CoxBaseline::footing, times);
            return in ->
                new CoxBaseline(
                    in.get(times),
                    in.get(hazard),
                    in.get(variance),
                    in.get(drift),
                    in.get(stride),
                    in.get(ages),
                    in.get(level),
                    footing.apply(in));
          });

  static final Part<CoxModel> COX =
      new Part<>(
          "Cox model",
          CoxModel.class,
          f -> {
            var predictor =
                f.add(
                    "predictor",
                    SharedParts.PREDICTOR,
                    CoxModel::predictor,
                    "The log hazard ratio");
            var strata =
                f.add(
                    "strata", STRATA, CoxModel::strata, "The groups with a baseline of their own");
            var baselines =
                f.add("baselines", list(BASELINE), CoxModel::baselines, "One for each stratum");
            var ages = f.add("ages", SharedParts.AGES, CoxModel::ages, "The ages seen in training");
            var sound =
                f.add(
                    "sound", FLAG, CoxModel::sound, "False if the fit stopped short of a maximum");
            return in ->
                new CoxModel(
                    in.get(predictor),
                    in.get(strata),
                    in.get(baselines),
                    in.get(ages),
                    in.get(sound));
          });

  static final Part<HazardVariances> VARIANCES =
      new Part<>(
          "Hazard variances",
          HazardVariances.class,
          f -> {
            var anchors =
                f.add(
                    "anchors",
                    WHOLES,
                    HazardVariances::anchors,
                    "Counts of steps, ascending from 0");
            var covariance =
                f.add(
                    "covariance",
                    ROWS,
                    HazardVariances::covariance,
                    "That of the cumulative hazards at the anchors");
            return in -> new HazardVariances(in.get(anchors), in.get(covariance));
          });

  static final Part<StepHazardsModel> FARRINGTON =
      new Part<>(
          "Farrington model",
          StepHazardsModel.class,
          f -> {
            var predictor =
                f.add(
                    "predictor",
                    SharedParts.PREDICTOR,
                    StepHazardsModel::predictor,
                    "The log hazard ratio");
            var times =
                f.add(
                    "times",
                    NUMBERS,
                    StepHazardsModel::times,
                    "The ages of the positive, finite steps");
            var hazard =
                f.add(
                    "hazard",
                    NUMBERS,
                    StepHazardsModel::hazard,
                    "The sum of the first 0, 1, 2 and more steps");
            var pull =
                f.add(
                    "pull",
                    ROWS,
                    StepHazardsModel::pull,
                    "How fast each sum falls as each slope rises");
            var variances =
                f.add(
                    "variances",
                    VARIANCES,
                    StepHazardsModel::variances,
                    "Those of the sums, were the slopes known");
            var infiniteSteps =
                f.add(
                    "infiniteSteps",
                    NUMBERS,
                    StepHazardsModel::infiniteSteps,
                    "The ages that no unit under watch outlived");
            var endsInFailure =
                f.add(
                    "endsInFailure",
                    FLAG,
                    StepHazardsModel::endsInFailure,
                    "Whether survival falls to 0 at the last of those");
            var ages =
                f.add(
                    "ages", SharedParts.AGES, StepHazardsModel::ages, "The ages seen in training");
            var sound =
                f.add(
                    "sound",
                    FLAG,
                    StepHazardsModel::sound,
                    "False if the fit stopped short of a maximum");
            var footing = SharedParts.footing(f, StepHazardsModel::footing, times);
            return in ->
                new StepHazardsModel(
                    in.get(predictor),
                    in.get(times),
                    in.get(hazard),
                    in.get(pull),
                    in.get(variances),
                    in.get(infiniteSteps),
                    in.get(endsInFailure),
                    in.get(ages),
                    in.get(sound),
                    footing.apply(in));
          });

  static final Part<ConstantRateModel> CONSTANT_RATE =
      new Part<>(
          "Constant rate",
          ConstantRateModel.class,
          f -> {
            var predictor =
                f.add(
                    "predictor",
                    SharedParts.PREDICTOR,
                    ConstantRateModel::predictor,
                    "The log of the failures per unit of time");
            var ages =
                f.add(
                    "ages", SharedParts.AGES, ConstantRateModel::ages, "The ages seen in training");
            var degrees =
                f.add(
                    "degrees",
                    NUMBER,
                    ConstantRateModel::degrees,
                    "For limits by Student's t; 0 for normal ones");
            var sound =
                f.add(
                    "sound",
                    FLAG,
                    ConstantRateModel::sound,
                    "False if the fit stopped short of a maximum");
            return in ->
                new ConstantRateModel(
                    in.get(predictor), in.get(ages), usable(in.get(degrees)), in.get(sound));
          });

  private HazardParts() {}

  /** With fewer degrees of freedom, Student's quantiles overflow. */
  private static double usable(double degrees) {
    if (degrees > 0 && degrees < 0.05) {
      throw new IllegalArgumentException("Too few degrees of freedom");
    }
    return degrees;
  }
}
