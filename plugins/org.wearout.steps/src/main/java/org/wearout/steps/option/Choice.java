package org.wearout.steps.option;

import java.util.Locale;

/** One value of a choice, as an enum constant. */
public interface Choice {
  /** The enum constant's name. */
  String name();

  /** What is typed and stored: the name in kebab case. It never changes. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String label();

  String help();
}
