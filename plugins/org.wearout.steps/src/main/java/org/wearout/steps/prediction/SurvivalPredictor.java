package org.wearout.steps.prediction;

import com.google.auto.service.AutoService;
import java.util.List;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.StreamingStep;
import org.wearout.steps.option.Option;

/** The Survival Predictor step. */
@AutoService(Step.class)
public final class SurvivalPredictor implements StreamingStep {
  static final Port PREDICTIONS =
      Port.table(
              "predictions",
              "Predictions",
              "The input rows with the predictions added. A row that rests on ages or covariate values outside the training"
                  + " data is marked as extrapolated, and its note says why.")
          .extending(Ports.TABLE);

  @Override
  public String name() {
    return "Survival Predictor";
  }

  @Override
  public String purpose() {
    return "Predicts each unit's life, and its chance of failing soon, from any Wearout model.";
  }

  @Override
  public String help() {
    return """
        Adds to each row a risk score (higher for units that fail sooner), the median life, and whatever else is asked \
        for: B-lives, the chance of reaching given ages, and the chance of failing within a horizon.

        All ages are in the time unit of the training data. A value is missing where the model cannot tell it, as when a \
        covariate is missing, a level was not seen in training, or a curve taken from the data never falls that far.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("remaining life", "B10", "probability of failure", "risk score", "hazard");
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Ports.MODEL.described("Survival model", "The model of any Wearout learner."),
        Ports.TABLE.described(
            "Units", "The units to predict for, with the columns that the model was trained on."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(PREDICTIONS, Ports.SUMMARY);
  }

  @Override
  public List<Option<?>> options() {
    return Questions.OPTIONS;
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    setup.modelSpec(Ports.MODEL).requireIn(setup.schema(Ports.TABLE));
    plan.table(PREDICTIONS, Questions.of(setup).schema())
        .table(Ports.SUMMARY, PredictionStream.SUMMARY);
  }

  @Override
  public boolean inBatches(Setup setup) {
    return setup.get(UnitRows.ID).isEmpty();
  }

  @Override
  public RowStream open(Call call) {
    return new PredictionStream(call, Questions.of(call));
  }
}
