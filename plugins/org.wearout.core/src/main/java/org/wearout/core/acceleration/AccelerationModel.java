package org.wearout.core.acceleration;

import java.util.ArrayList;
import java.util.List;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.semiparametric.SemiparametricAft;

/**
 * A model of life under an acceleration law. It takes the stress as measured, then any covariates.
 */
public interface AccelerationModel extends SurvivalModel {
  AccelerationLaw law();

  /** The stress column, with the range tested. */
  Covariate stress();

  /** The model of life without the law's offset, whose first covariate is the law's term. */
  AcceleratedModel life();

  /** Whether the test of lack of fit rejected the law. */
  boolean rejected();

  /** The same model, with its law rejected. */
  AccelerationModel asRejected();

  /** With a named distribution of life. */
  record Parametric(AccelerationLaw law, Covariate stress, ParametricAft life, boolean rejected)
      implements AccelerationModel {
    public Parametric {
      check(stress, life);
    }

    @Override
    public AccelerationModel asRejected() {
      return new Parametric(law, stress, life, true);
    }
  }

  /** With a step curve as its baseline. */
  record Unspecified(
      AccelerationLaw law, Covariate stress, SemiparametricAft life, boolean rejected)
      implements AccelerationModel {
    public Unspecified {
      check(stress, life);
    }

    @Override
    public AccelerationModel asRejected() {
      return new Unspecified(law, stress, life, true);
    }
  }

  private static void check(Covariate stress, AcceleratedModel life) {
    List<Covariate> covariates = life.coding().covariates();
    if (covariates.isEmpty()
        || covariates.get(0).kind() != Covariate.Kind.NUMERIC
        || stress.kind() == Covariate.Kind.CATEGORICAL) {
      throw new IllegalArgumentException("The stress is missing");
    }
  }

  @Override
  default Coding coding() {
    List<Covariate> covariates = new ArrayList<>(life().coding().covariates());
    covariates.set(0, stress());
    return new Coding(covariates, life().coding().interactions());
  }

  @Override
  default AgeRange ages() {
    return life().ages();
  }

  @Override
  default LifeCurve curve(double[] values) {
    boolean defined = law().allows(values[0]);
    double[] terms = values.clone();
    terms[0] = defined ? law().term(values[0]) : 0;
    return new StretchedCurve(
        life().curve(terms), defined ? Math.exp(law().offset(values[0])) : Double.NaN, rejected());
  }
}
