package org.wearout.steps.option;

import java.util.Locale;
import java.util.Objects;

/**
 * One value of a choice: an enum constant annotated with {@link Shown}, or a type that gives its
 * own label and help.
 */
public interface Choice {
  /** The enum constant's name. */
  String name();

  /** What is typed and stored: the name in kebab case. It never changes. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  default String label() {
    return shown().label();
  }

  default String help() {
    return shown().help();
  }

  private Shown shown() {
    try {
      return Objects.requireNonNull(getClass().getField(name()).getAnnotation(Shown.class), name());
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(name() + " is not an enum constant", e);
    }
  }
}
