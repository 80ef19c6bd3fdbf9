package org.wearout.steps.aft;

import java.util.Arrays;
import org.wearout.core.RefusalException;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Sample;
import org.wearout.steps.input.UnitColumn;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;

/** What a unit's earlier covariates do to it. */
enum AftHistory implements Choice {
  @Shown(
      label = "Only present values count",
      help =
          "The failure rate at an age is that of a unit which always had its present covariates, as after a relining.")
  CURRENT,
  @Shown(
      label = "Wear adds up",
      help =
          "Covariates set the rate at which life is used up, so hard use in the past stays with the unit. It needs a unit id.")
  CUMULATIVE;

  static final Option<AftHistory> OPTION =
      Options.choice(
              "history",
              "Covariates that change",
              "How a unit's earlier rows bear on its later ones.",
              CURRENT)
          .in("Model");

  static void check(Setup setup) {
    if (setup.get(OPTION) == CUMULATIVE && ShapeByGroup.asked(setup)) {
      throw new RefusalException(
          "Wear that adds up needs one shape for all units. Choose no column under "
              + ShapeByGroup.OPTION.cite()
              + ", or change "
              + OPTION.cite()
              + ".");
    }
    if (setup.get(OPTION) == CUMULATIVE && setup.get(AftRegression.METHOD) == AftMethod.STUTE) {
      throw new RefusalException(
          "Stute's least squares cannot add up wear. Choose a distribution or a rank method under "
              + AftRegression.METHOD.cite()
              + ", or change "
              + OPTION.cite()
              + ".");
    }
    if (setup.get(OPTION) == CUMULATIVE && setup.get(UnitColumn.OPTION).isEmpty()) {
      throw new RefusalException(
          "To add up a unit's wear, its rows must be known. Choose a column under "
              + UnitColumn.OPTION.cite()
              + ", or change "
              + OPTION.cite()
              + ".");
    }
  }

  /** Stute's method may take units of several parts, but no row that carries on another's life. */
  static void requireWholeLives(Setup setup, Sample sample, UnitOrder order) {
    Lifetimes ages = sample.lifetimes();
    CovariateData data = sample.covariates();
    UnitColumn.refuse(
        setup,
        order,
        row -> sample.rows().kept()[row],
        (earlier, later) ->
            !Ties.before(ages.entry()[later], ages.exit(earlier))
                && (ages.failed(earlier) || !Arrays.equals(data.row(earlier), data.row(later))),
        "it goes on after a failure or its covariates change, and Stute's least squares allows for neither. Choose another method under "
            + AftRegression.METHOD.cite()
            + ".");
  }
}
