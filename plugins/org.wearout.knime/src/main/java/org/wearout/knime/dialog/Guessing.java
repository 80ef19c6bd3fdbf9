package org.wearout.knime.dialog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.wearout.steps.node.Proposal;
import org.wearout.steps.option.Option;

/**
 * Whether a node still guesses its columns. A new node marks its settings so. The dialog reads the
 * mark and never writes it, so the first Apply turns the guesses into saved choices. Until then
 * they are not saved, and follow the input.
 */
public final class Guessing
    implements NodeParametersPersistor<Boolean>, ParameterReference<Boolean> {
  /** KNIME offers no flow variable for a key with this ending. */
  private static final String KEY = "guessing_Internals";

  public static boolean marked(NodeSettingsRO settings) {
    return settings.getBoolean(KEY, false);
  }

  public static void mark(NodeSettingsWO settings) {
    settings.addBoolean(KEY, true);
  }

  @Override
  public Boolean load(NodeSettingsRO settings) {
    return marked(settings);
  }

  @Override
  public void save(Boolean guessing, NodeSettingsWO settings) {}

  @Override
  public String[][] getConfigPaths() {
    return new String[0][];
  }

  /**
   * Fills a field with its guess. That happens after opening, so that there is a change to apply.
   */
  public abstract static class Value<T extends @Nullable Object> implements StateProvider<T> {
    private final Form form;
    private final Option<?> option;
    private Supplier<Boolean> guessing = () -> false;
    private Supplier<?> field = () -> "";

    protected Value(Form form, String key) {
      this.form = form;
      this.option = Fields.option(form.step(), key);
    }

    @Override
    public final void init(StateProviderInitializer dialog) {
      dialog.computeAfterOpenDialog();
      guessing = dialog.getValueSupplier(Guessing.class);
      field = form.read(dialog, option.key());
    }

    @Override
    @SuppressWarnings("unchecked")
    public final T computeState(NodeParametersInput input) {
      return (T) filled(field.get(), input);
    }

    private Object filled(Object present, NodeParametersInput input) {
      if (!Boolean.TRUE.equals(guessing.get())) {
        return present;
      }
      List<String> own = Fields.stored(option, present);
      List<String> guess =
          form.inputs(input)
              .proposal()
              .under(Map.of(option.key(), own))
              .getOrDefault(option.key(), own);
      return present instanceof String[] ? guess.toArray(String[]::new) : guess.get(0);
    }
  }

  /** Says at the top of the dialog what was guessed. */
  public abstract static class Notice implements StateProvider<Optional<TextMessage.Message>> {
    private final Form form;
    private Supplier<Boolean> guessing = () -> false;

    protected Notice(Form form) {
      this.form = form;
    }

    @Override
    public final void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      guessing = dialog.getValueSupplier(Guessing.class);
    }

    @Override
    public final Optional<TextMessage.Message> computeState(NodeParametersInput input) {
      Inputs inputs = form.inputs(input);
      Proposal proposal = inputs.proposal();
      return proposal
          .words(inputs.setup(proposal.under(Map.of())).settings())
          .filter(words -> Boolean.TRUE.equals(guessing.get()))
          .map(
              words ->
                  new TextMessage.Message(
                      "Check the columns, then apply", words, TextMessage.MessageType.WARNING));
    }
  }
}
