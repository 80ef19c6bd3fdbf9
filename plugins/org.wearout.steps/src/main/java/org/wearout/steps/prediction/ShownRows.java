package org.wearout.steps.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Picks the rows whose lives the view shows, from a table of any length that passes once: every
 * kind of unit if there are few, and otherwise those of the lowest, a middling and the highest
 * risk.
 */
final class ShownRows {
  private static final int FEW = 6;
  private static final int MOST_SAMPLED = 2000;

  /** A row with the covariate values that the model takes. Its number counts from 1. */
  record Row(String name, long number, double score, double[] values) {
    Row named(String words) {
      return new Row(words + " (row " + number + ")", number, score, values);
    }
  }

  private final List<Row> kinds = new ArrayList<>();
  private final List<Row> sample = new ArrayList<>();
  private final List<Row> extremes = new ArrayList<>();
  private long scored;
  private long stride = 1;

  /** Adds a batch. A row without a score was not predicted. */
  void add(double[][] covariates, double[] scores, long rowsBefore) {
    for (int i = 0; i < scores.length; i++) {
      if (Double.isNaN(scores[i])) {
        continue;
      }
      boolean sampled = scored++ % stride == 0;
      if (sampled
          || kinds.size() <= FEW
          || scores[i] < extremes.get(0).score
          || scores[i] > extremes.get(1).score) {
        int at = i;
        long number = rowsBefore + i + 1;
        double[] values = Arrays.stream(covariates).mapToDouble(column -> column[at]).toArray();
        add(new Row("Row " + number, number, scores[i], values), sampled);
      }
    }
  }

  private void add(Row row, boolean sampled) {
    if (kinds.isEmpty()) {
      extremes.addAll(List.of(row, row));
    } else if (row.score < extremes.get(0).score) {
      extremes.set(0, row);
    } else if (row.score > extremes.get(1).score) {
      extremes.set(1, row);
    }
    if (kinds.size() <= FEW
        && kinds.stream().noneMatch(kind -> Arrays.equals(kind.values, row.values))) {
      kinds.add(row);
    }
    if (sampled) {
      sample.add(row);
    }
    if (sample.size() == MOST_SAMPLED) {
      for (int k = 0; k < MOST_SAMPLED / 2; k++) {
        sample.set(k, sample.get(2 * k));
      }
      sample.subList(MOST_SAMPLED / 2, MOST_SAMPLED).clear();
      stride *= 2;
    }
  }

  /** Whether every predicted row is like one that is shown. */
  boolean all() {
    return kinds.size() <= FEW;
  }

  List<Row> rows() {
    if (all()) {
      return List.copyOf(kinds);
    }
    Row middle =
        sample.stream()
            .sorted(Comparator.comparingDouble(Row::score))
            .toList()
            .get(sample.size() / 2);
    return Stream.of(
            extremes.get(0).named("Lowest risk"),
            middle.named("Middling risk"),
            extremes.get(1).named("Highest risk"))
        .toList();
  }
}
