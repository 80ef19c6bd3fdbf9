package org.wearout.knime.generator;

import java.util.stream.Collectors;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;

/** Texts as they stand in generated code. */
final class Literals {
  private Literals() {}

  static String string(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  /**
   * An option's help as KNIME's markup, with that of each choice and the id that a flow variable
   * gives.
   */
  static String help(Option<?> option) {
    String help = markup(option.help()).replace("\n\n", "<br/><br/>");
    if (option.widget() instanceof Widget.Choices choices) {
      help +=
          choices.choices().stream()
              .map(
                  choice ->
                      "<li><b>"
                          + markup(choice.label())
                          + "</b> (<tt>"
                          + choice.id()
                          + "</tt>): "
                          + markup(choice.help())
                          + "</li>")
              .collect(Collectors.joining("", "<ul>", "</ul>"));
    }
    return string(help);
  }

  private static String markup(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
