package org.wearout.steps.chart;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Leaves out the points of a layer that cannot be shown and, of a long one, those that would not be
 * seen. What is kept is unchanged, so a value read off a chart is a value of the data.
 */
final class Thinning {
  /** A layer with up to so many points keeps them all. */
  static final int FEW = 1000;

  /** A line strays by at most one such part of its axes across, and two up. */
  private static final int PARTS = 480;

  private static final int CELLS_ACROSS = 48;
  private static final int CELLS_UP = 27;

  private final Layer layer;
  private final Places x;
  private final Places low;
  private final Places high;
  private final boolean[] hidden;
  private int count;
  private final BitSet kept = new BitSet();

  /** The places of values, and the stretch of an axis that they cover. */
  private record Places(double[] places, double start, double perLength, boolean allShown) {
    static Places of(Scale scale, double[] values) {
      double[] places = scale.even() ? values : new double[values.length];
      if (!scale.even()) {
        Arrays.setAll(places, i -> scale.place(values[i]));
      }
      boolean allShown = true;
      double start = Double.POSITIVE_INFINITY;
      double end = Double.NEGATIVE_INFINITY;
      for (double place : places) {
        if (!(place >= start && place <= end)) {
          if (Double.isFinite(place)) {
            start = Math.min(start, place);
            end = Math.max(end, place);
          } else {
            allShown = false;
          }
        }
      }
      start = scale.shows(scale.least()) ? Math.max(start, scale.place(scale.least())) : start;
      end = scale.shows(scale.most()) ? Math.min(end, scale.place(scale.most())) : end;
      return new Places(places, start, end > start ? 1 / (end - start) : 0, allShown);
    }

    boolean shows(int i) {
      return Double.isFinite(places[i]);
    }

    /** Which of so many parts holds a value: 0 before the stretch, and one more after it. */
    int part(int i, int parts) {
      double share = (places[i] - start) * perLength;
      return share < 0 ? 0 : share > 1 ? parts + 1 : 1 + Math.min(parts - 1, (int) (share * parts));
    }
  }

  private Thinning(Layer layer, Scale across, Scale up) {
    this.layer = layer;
    x = Places.of(across, layer.x());
    low = Places.of(up, layer.low());
    high = layer.shape().band() ? Places.of(up, layer.high()) : low;
    count = layer.x().length;
    hidden = new boolean[count];
    boolean all = x.allShown() && low.allShown() && high.allShown();
    for (int i = 0; !all && i < hidden.length; i++) {
      hidden[i] = !x.shows(i) || !low.shows(i) || !high.shows(i);
      count -= hidden[i] ? 1 : 0;
    }
  }

  static Layer of(Layer layer, Scale across, Scale up) {
    return new Thinning(layer, across, up).thinned();
  }

  private Layer thinned() {

    if (count <= FEW || layer.shape() == Layer.Shape.BARS) {
      for (int i = 0; i < hidden.length; i++) {
        kept.set(i, !hidden[i]);
      }
    } else if (layer.shape().dots()) {
      scatter();
    } else {
      line();
    }
    int last = hidden.length - 1;
    while (last >= 0 && hidden[last]) {
      last--;
    }
    boolean cut = layer.shape().steps() && last >= 0 && last + 1 < layer.x().length;
    if (cut && x.shows(last + 1)) {
      // The last step that can be shown still lasts until the next x.
      kept.set(last + 1);
    }
    Layer thin = layer.thinned(kept.stream().toArray(), count);
    if (kept.get(last + 1)) {
      int end = thin.x().length - 1;
      thin.y()[end] = thin.y()[end - 1];
      thin.low()[end] = thin.low()[end - 1];
      thin.high()[end] = thin.high()[end - 1];
    }
    return thin;
  }

  /** An even sample, which shows where points crowd, and a point of every cell that has none. */
  private void scatter() {
    boolean[] taken = new boolean[(CELLS_ACROSS + 2) * (CELLS_UP + 2)];
    int size = layer.x().length;
    // Unlike every k-th point, steps of the golden ratio cannot fall in with a pattern in the rows.
    double golden = (Math.sqrt(5) - 1) / 2;
    for (int k = 0; k < FEW * (double) size / count; k++) {
      int i = (int) (size * (k * golden % 1));
      if (!hidden[i]) {
        kept.set(i);
        taken[cell(i)] = true;
      }
    }
    // A cell's first point would line up with its neighbours' where the rows are sorted.
    int[] chosen = new int[taken.length];
    Arrays.fill(chosen, -1);
    for (int i = 0; i < size; i++) {
      int cell = cell(i);
      if (!taken[cell]
          && !hidden[i]
          && (chosen[cell] < 0 || shuffled(i) < shuffled(chosen[cell]))) {
        chosen[cell] = i;
      }
    }
    Arrays.stream(chosen).filter(i -> i >= 0).forEach(kept::set);
  }

  private static int shuffled(int i) {
    return Integer.reverse(i * 0x9e3779b9);
  }

  private int cell(int i) {
    return x.part(i, CELLS_ACROSS) * (CELLS_UP + 2) + low.part(i, CELLS_UP);
  }

  /** Of each run of points in one narrow column, the last, and the extremes if they differ. */
  private void line() {
    int from = shownFrom(0);
    kept.set(from);
    while (from >= 0) {
      int column = x.part(from, PARTS);
      int last = from;
      int next = shownFrom(from + 1);
      for (; next >= 0 && x.part(next, PARTS) == column; next = shownFrom(next + 1)) {
        last = next;
      }
      kept.set(last);
      if (column > PARTS
          || (from > 0 && !hidden[from - 1] && column > x.part(from - 1, PARTS) + 1)) {
        kept.set(from);
      }
      extremes(low, from, last);
      if (layer.shape().band()) {
        extremes(high, from, last);
      }
      from = next;
    }
  }

  /** The first point at or after a place that can be shown, or -1. */
  private int shownFrom(int place) {
    int i = place;
    while (i < hidden.length && hidden[i]) {
      i++;
    }
    return i < hidden.length ? i : -1;
  }

  private void extremes(Places y, int from, int last) {
    int least = from;
    int most = from;
    double[] places = y.places();
    for (int i = from; i <= last; i++) {
      if (!hidden[i]) {
        least = places[i] < places[least] ? i : least;
        most = places[i] > places[most] ? i : most;
      }
    }
    if (y.part(most, PARTS) - y.part(least, PARTS) > 1) {
      kept.set(least);
      kept.set(most);
    }
  }
}
