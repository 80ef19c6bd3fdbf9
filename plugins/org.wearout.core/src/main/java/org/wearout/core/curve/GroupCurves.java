package org.wearout.core.curve;

import java.util.List;
import java.util.Optional;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.FewerSteps;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.Roughness;
import org.wearout.core.model.SurvivalModel;

/**
 * A step curve for each level of one categorical covariate, or a single curve without one.
 *
 * @param groups in the order of the covariate's levels
 */
public record GroupCurves(Coding coding, AgeRange ages, List<Group> groups)
    implements SurvivalModel {
  public GroupCurves {
    groups = List.copyOf(groups);
    List<Covariate> covariates = coding.covariates();
    if (covariates.size() > 1
        || groups.isEmpty()
        || groups.size() != (covariates.isEmpty() ? 1 : covariates.get(0).levels().size())) {
      throw new IllegalArgumentException("The curves do not fit the groups");
    }
  }

  @Override
  public List<double[]> stepHazards() {
    return groups.stream().map(group -> FewerSteps.hazard(group.steps().survival())).toList();
  }

  @Override
  public GroupCurves with(FewerSteps rule) {
    return new GroupCurves(
        coding,
        ages,
        groups.stream()
            .map(group -> new Group(group.steps().with(rule), group.riskScore(), group.doubt()))
            .toList());
  }

  @Override
  public LifeCurve curve(double[] values) {
    return groups.get(values.length == 0 ? 0 : (int) values[0]);
  }

  /**
   * One group's life. Its risk score is the log of its failures over those expected were all groups
   * alike.
   */
  public record Group(StepCurve steps, double riskScore, CurveDoubt doubt) implements LifeCurve {
    @Override
    public double logSurvival(double time) {
      return steps.life().logSurvival(time);
    }

    @Override
    public double survival(double time) {
      return steps.survivalAt(time);
    }

    @Override
    public double quantile(double share) {
      return steps.quantile(share);
    }

    @Override
    public Limits survivalLimits(double time, double level) {
      return steps.limitsAt(time, level);
    }

    @Override
    public Limits quantileLimits(double share, double level) {
      return steps.quantileLimits(share, level);
    }

    @Override
    public Limits failureChanceLimits(double age, double horizon, double level) {
      return steps.life().failureChanceLimits(age, horizon, level);
    }

    @Override
    public double failureChance(double age, double horizon) {
      return steps.life().failureChance(age, horizon);
    }

    @Override
    public Roughness survivalRoughness(double time) {
      return steps.life().survivalRoughness(time);
    }

    @Override
    public Roughness quantileRoughness(double share) {
      return steps.life().quantileRoughness(share);
    }

    @Override
    public Roughness failureChanceRoughness(double age, double horizon) {
      return steps.life().failureChanceRoughness(age, horizon);
    }

    @Override
    public Optional<String> caution() {
      return doubt.caution();
    }
  }
}
