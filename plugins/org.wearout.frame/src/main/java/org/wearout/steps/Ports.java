package org.wearout.steps;

/** The ports that many steps share. */
public final class Ports {
  public static final Port TABLE =
      Port.table(
          "table",
          "Lifetimes",
          "One row per unit, with its ages and whether it failed, as a builder makes it.");

  public static final Port MODEL =
      new Port(
          "model",
          Port.Kind.MODEL,
          "Survival model",
          "A fitted model, as the Survival Predictor takes it.",
          false,
          null);

  /**
   * The runner adds the columns {@code warning_count}, {@code warnings}, {@code warning_codes} and
   * {@code warning_severity}.
   */
  public static final Port SUMMARY =
      Port.table(
          "summary",
          "Summary",
          "One row with the counts, the main figures and every warning, so that a workflow can branch on them.");

  public static final Port CHART = Port.chart("chart", "Chart", "The result as a PNG image.");

  private Ports() {}
}
