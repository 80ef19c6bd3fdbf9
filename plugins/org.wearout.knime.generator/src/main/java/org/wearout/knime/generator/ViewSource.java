package org.wearout.knime.generator;

/** The source of a node's view settings. KNIME wants a dialog's sections within one class. */
final class ViewSource {
  private static final String TEMPLATE =
      """

        @org.knime.node.parameters.layout.Section(title = "View")
        @org.knime.node.parameters.layout.After(%s.class)
        interface ViewSection {}

        static final class ViewParts extends org.wearout.knime.view.PartChoices {
          ViewParts() { super(STEP); }
        }

        @org.knime.node.parameters.migration.LoadDefaultsForAbsentFields
        public static final class ViewParameters implements org.knime.node.parameters.NodeParameters {
          @org.knime.node.parameters.Widget(
              title = "Show only",
              description = "One part of the report alone fits a component's page, or a KNIME report."
                  + " The doubts about the result stay with it. The node need not run again.")
          @org.knime.node.parameters.layout.Layout(ViewSection.class)
          @org.knime.node.parameters.widget.choices.ChoicesProvider(ViewParts.class)
          String m_part = "";
        }
      """;

  private ViewSource() {}

  /** Members of a parameters class, whose last section has the given name. */
  static String after(String section) {
    return TEMPLATE.formatted(section);
  }
}
