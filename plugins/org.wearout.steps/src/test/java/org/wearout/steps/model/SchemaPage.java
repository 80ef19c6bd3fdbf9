package org.wearout.steps.model;

import java.util.LinkedHashSet;
import java.util.Set;

/** The manual's page on model files, made from the stored forms. */
public final class SchemaPage {
  private static final String OPENING =
      """
      <!-- Made from the stored forms: see extending.md. -->
      # Model files

      A model file is a JSON object with `format` (`wearout-model`), `version`, `kind` and `model`. It passes between the command
      line and [KNIME](knime.md). A truncated, damaged, foreign or newer file is refused as such. A kernel model holds its training
      rows, so treat it as you treat the data.

      Each kind has its own version, which rises when its fields change. Every release reads all earlier versions, and writes the
      newest. A file holds exactly the fields of its version. A number may also be `"NaN"`, `"Infinity"` or `"-Infinity"`.

      ## Size

      A file is at most 256 MB. A model with more than 100,000 steps joins neighbouring ones, so that its cumulative hazard is at
      most 0.01% below the fitted one; a Cox model of 6.5 million rows then takes 10 MB. With so many strata or groups that 500,000 steps would
      still remain, that share doubles until they do not, with a warning above 0.1%. A node's own tables use every step.

      ## Kinds

      | kind | version | `model` is |
      |---|---|---|
      """;

  private SchemaPage() {}

  public static String text() {
    StringBuilder page = new StringBuilder(OPENING);
    Set<Part<?>> parts = new LinkedHashSet<>();
    ModelFile.kinds()
        .forEach(
            (kind, type) -> {
              Form<?> form = StoredKinds.of(type).orElseThrow();
              page.append("| `%s` | %d | %s |\n".formatted(kind, form.version(), form.words()));
              collect(form, parts);
            });
    page.append("\n## Parts\n\n| part | field | type | holds |\n|---|---|---|---|\n");
    for (Part<?> part : parts) {
      String name = "**" + part.words() + "**";
      for (Part.Field<?, ?> field : part.fields()) {
        String since = field.since() > 1 ? ". From version " + field.since() : "";
        page.append(
            "| %s | `%s` | %s | %s |\n"
                .formatted(name, field.name(), field.form().words(), field.meaning() + since));
        name = "";
      }
    }
    return page.toString();
  }

  private static void collect(Form<?> form, Set<Part<?>> parts) {
    if (form instanceof Part<?> part) {
      parts.add(part);
    }
    form.inner().forEach(inner -> collect(inner, parts));
  }
}
