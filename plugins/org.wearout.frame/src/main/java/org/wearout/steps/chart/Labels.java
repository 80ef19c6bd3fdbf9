package org.wearout.steps.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names on an axis of an image. */
final class Labels {
  private Labels() {}

  /** The names, readable and no longer than given. Any that cutting has made alike are numbered. */
  static String[] of(List<String> names, int longest) {
    Map<String, Integer> seen = new HashMap<>();
    String[] labels = new String[names.size()];
    for (int i = 0; i < labels.length; i++) {
      String label = cut(Glyphs.readable(names.get(i)), longest);
      int count = seen.merge(label, 1, Integer::sum);
      labels[i] = count > 1 ? label + " (" + count + ")" : label;
    }
    return labels;
  }

  /** A long name loses its middle, since names that start alike differ at the end. */
  private static String cut(String name, int longest) {
    return name.codePointCount(0, name.length()) <= longest
        ? name
        : name.substring(0, name.offsetByCodePoints(0, longest / 2 - 1))
            + "..."
            + name.substring(name.offsetByCodePoints(name.length(), 2 - longest / 2));
  }
}
