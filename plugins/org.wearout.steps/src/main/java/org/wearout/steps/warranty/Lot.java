package org.wearout.steps.warranty;

import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.count.ComingCount;
import org.wearout.core.count.Excess;
import org.wearout.core.run.Progress;
import org.wearout.core.warranty.Returns;
import org.wearout.core.warranty.Stock;

/**
 * One lot, judged on the fully reported periods.
 *
 * @param usual the returns that the fit expects of it so far
 * @param coming its returns within the horizon
 */
record Lot(
    String name,
    double shipped,
    double returned,
    double usual,
    double pValue,
    boolean marked,
    ComingCount coming) {
  static List<Lot> of(Outlook outlook, Progress progress) {
    Returns settled = outlook.settled();
    List<String> names = outlook.book().lots();
    Stock all = settled.shipped();
    double[] shipped = new double[names.size()];
    double[] returned = new double[names.size()];
    for (int row = 0; row < all.lot().length; row++) {
      shipped[all.lot()[row]] += all.units()[row];
    }
    for (int i = 0; i < settled.row().length; i++) {
      returned[all.lot()[settled.row()[i]]] += settled.count()[i];
    }
    double[] usual = outlook.projection().soFar(all, names.size());
    Excess excess = Excess.of(returned, usual, progress);
    List<ComingCount> coming =
        outlook.projection().counts(settled.working(), names.size(), outlook.lag(), outlook.end());
    return IntStream.range(0, names.size())
        .mapToObj(
            lot ->
                new Lot(
                    names.get(lot),
                    shipped[lot],
                    returned[lot],
                    usual[lot],
                    excess.pValues()[lot],
                    excess.marked()[lot],
                    coming.get(lot)))
        .toList();
  }

  double ratio() {
    return usual > 0 ? returned / usual : Double.NaN;
  }
}
