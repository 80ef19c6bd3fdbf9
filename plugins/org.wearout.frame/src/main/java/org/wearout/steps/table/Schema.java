package org.wearout.steps.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;

/** The names and types of a table's columns. */
public record Schema(List<Field> fields) {
  public Schema {
    fields = List.copyOf(fields);
  }

  /** The fields, with any whose name is taken renamed as KNIME would: "exit (#1)". */
  public static Schema unique(List<Field> fields, Collection<String> taken) {
    Set<String> used = new HashSet<>(taken);
    List<Field> renamed = new ArrayList<>();
    for (Field field : fields) {
      String name = field.name();
      for (int copy = 1; !used.add(name); copy++) {
        name = copyName(field.name(), copy);
      }
      renamed.add(new Field(name, field.type()));
    }
    return new Schema(renamed);
  }

  /** The name that {@link #unique} gives to a repeat of a name. */
  public static String copyName(String name, int copy) {
    return name + " (#" + copy + ")";
  }

  public List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  /** The field of that name, or else the only one whose name differs from it just in case. */
  public Optional<Field> find(String name) {
    return fields.stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .or(() -> Optional.of(alike(name)).filter(all -> all.size() == 1).map(all -> all.get(0)));
  }

  private List<Field> alike(String name) {
    String tidy = TextColumn.tidy(name);
    return fields.stream()
        .filter(field -> TextColumn.tidy(field.name()).equalsIgnoreCase(tidy))
        .toList();
  }

  /** Whether a field has exactly that name. */
  public boolean has(String name) {
    return fields.stream().anyMatch(field -> field.name().equals(name));
  }

  /** A name as the field that it finds spells it; unchanged if it finds none. */
  public String spelled(String name) {
    return find(name).map(Field::name).orElse(name);
  }

  /** The names as their fields spell them, each once. */
  public List<String> spelled(List<String> names) {
    return names.stream().map(this::spelled).distinct().toList();
  }

  /**
   * The field of that name; refused if it is absent or of another type. The user is who needs it.
   */
  public Field require(String name, Set<ColumnType> types, String user) {
    Field field =
        find(name)
            .orElseThrow(
                () ->
                    new RefusalException(
                        "The table has no column "
                            + Words.quote(name)
                            + ", which "
                            + user
                            + " needs. Its columns are "
                            + Words.list(names(), 30)
                            + "."));
    if (!types.contains(field.type())) {
      throw new RefusalException(
          "The column "
              + Words.quote(name)
              + " holds "
              + field.type().words()
              + ", but "
              + user
              + " needs "
              + types.stream().sorted().map(ColumnType::words).collect(Collectors.joining(" or "))
              + ". Convert it, or choose another.");
    }
    return field;
  }
}
