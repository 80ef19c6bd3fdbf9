package org.wearout.knime.dialog;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.wearout.core.RefusalException;
import org.wearout.steps.Step;
import org.wearout.steps.option.Condition;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;

/**
 * A step's dialog, as its lists and guesses see it while it is open.
 *
 * @param references KNIME's handle on each field, by settings key
 */
public record Form(Step step, Map<String, Class<? extends ParameterReference<?>>> references) {
  Inputs inputs(NodeParametersInput input) {
    return Inputs.of(step, input.getInPortSpecs());
  }

  /** A field's present value. */
  Supplier<?> read(StateProviderInitializer dialog, String key) {
    return dialog.getValueSupplier(reference(key));
  }

  /** The settings of some fields and of all that govern others. A change of one computes anew. */
  Function<Inputs, Settings> watch(StateProviderInitializer dialog, Predicate<Option<?>> wanted) {
    Set<String> governing =
        step.options().stream()
            .flatMap(option -> option.conditions().stream())
            .flatMap(
                condition ->
                    condition instanceof Condition.OneOf need
                        ? Stream.of(need.option().key())
                        : Stream.empty())
            .collect(Collectors.toSet());
    Map<String, Supplier<?>> fields = new HashMap<>();
    for (Option<?> option : step.options()) {
      if (wanted.test(option) || governing.contains(option.key())) {
        fields.put(option.key(), dialog.computeFromValueSupplier(reference(option.key())));
      }
    }
    return inputs -> {
      Map<String, @Nullable Object> values = new HashMap<>();
      fields.forEach((key, field) -> values.put(key, field.get()));
      try {
        Settings settings = inputs.setup(Fields.stored(values, inputs)).settings();
        step.options().forEach(settings::applies);
        return settings;
      } catch (RefusalException e) {
        // A half-typed pattern is reported on Apply. Until then the lists do without it.
        return inputs.setup(Map.of()).settings();
      }
    };
  }

  @SuppressWarnings("unchecked")
  private Class<? extends ParameterReference<Object>> reference(String key) {
    return (Class<? extends ParameterReference<Object>>)
        Objects.requireNonNull(references.get(key));
  }
}
