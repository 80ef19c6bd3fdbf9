package org.wearout.knime.node;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.wearout.core.RefusalException;
import org.wearout.knime.dialog.Inputs;
import org.wearout.knime.dialog.StepFields;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Runner;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.node.Proposal;
import org.wearout.steps.report.Words;

/**
 * A node's settings, checked against its inputs' columns.
 *
 * @param guessed what the node guessed, in words, while nobody has applied its dialog
 */
record NodeSetup(
    Step step,
    @Nullable PortObjectSpec[] inputs,
    Setup setup,
    Plan plan,
    Optional<String> guessed) {
  static NodeSetup of(StepFields parameters, boolean guessing, @Nullable PortObjectSpec[] specs) {
    Step step = parameters.step();
    Inputs inputs = Inputs.of(step, specs);
    Proposal proposal = guessing ? inputs.proposal() : new Proposal(step, Map.of());
    Setup setup = inputs.setup(proposal.under(parameters.stored(inputs)));
    Optional<String> guessed =
        proposal
            .words(setup.settings())
            .map(words -> words + " Check this in the dialog, and apply it.");
    try {
      return new NodeSetup(step, specs, setup, Runner.plan(step, setup), guessed);
    } catch (RefusalException e) {
      throw explained(e, guessed);
    }
  }

  /** A refusal with what was guessed, since a wrong guess may be its cause. */
  RefusalException explained(RefusalException refusal) {
    return explained(refusal, guessed);
  }

  private static RefusalException explained(RefusalException refusal, Optional<String> guessed) {
    return guessed
        .map(words -> new RefusalException(refusal.getMessage() + "\n" + words, refusal))
        .orElse(refusal);
  }

  /** A learner says so if it was given nothing to learn from but ages. */
  Optional<String> withoutCovariates() {
    List<Port> models =
        step.outputs().stream().filter(port -> port.kind() == Port.Kind.MODEL).toList();
    boolean none =
        setup.settings().applies(CovariateOptions.COVARIATES)
            && setup.get(CovariateOptions.COVARIATES).isEmpty()
            && models.stream().allMatch(port -> plan.modelSpec(port).covariates().isEmpty());
    return none
        ? Optional.of(
            "No covariates are chosen, so the model does not say what makes units differ. Choose them under "
                + Words.quote(CovariateOptions.COVARIATES.label())
                + ".")
        : Optional.empty();
  }
}
