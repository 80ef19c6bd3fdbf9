package org.wearout.steps;

import java.util.Locale;

/** The folder of KNIME's node repository in which a step stands. They are in order of use. */
public enum Category {
  PREPARE("Prepare", "From registers, logs and inspections to lifetimes"),
  DESCRIBE("Describe", "How long units last, and how they fail"),
  EXPLAIN("Explain", "What shortens or lengthens life"),
  PREDICT("Predict and Check", "Predictions from a model, and how good they are"),
  PLAN("Plan", "Renewals, spares, warranty cost and tests");

  private final String label;
  private final String help;

  Category(String label, String help) {
    this.label = label;
    this.help = help;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }
}
