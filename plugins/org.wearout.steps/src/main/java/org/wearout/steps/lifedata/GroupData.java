package org.wearout.steps.lifedata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wearout.core.RefusalException;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeSample;
import org.wearout.core.life.PlottingPositions;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.life.Prose;

/** One group's lifetimes, with its plotting positions made when first needed. */
final class GroupData {
  final String name;
  final int index;
  final Lifetimes lifetimes;
  final LifeSample sample;
  final AgeRange watched;
  private final Call call;
  private @Nullable PlottingPositions positions;

  GroupData(Call call, String name, int index, Lifetimes lifetimes) {
    this.call = call;
    this.name = name;
    this.index = index;
    this.lifetimes = lifetimes;
    this.sample = LifeSample.of(lifetimes);
    this.watched = lifetimes.ages();
  }

  String subject() {
    return Prose.subject(name);
  }

  PlottingPositions positions() {
    if (positions == null) {
      Progress quiet = call.progress().silent();
      positions =
          call.get(LifeDataOptions.POSITIONS) == LifeDataOptions.Positions.JOHNSON
              ? PlottingPositions.of(lifetimes, quiet)
              : PlottingPositions.midpoints(lifetimes, quiet);
    }
    return positions;
  }

  /** The least-squares line. Failures before any unit was watched are the likelihood fit's. */
  PlottingPositions.Line regress(LifeFit fit) {
    PlottingPositions.Line line =
        positions()
            .after(fit.life(), watched)
            .regress(
                fit.family().paper(),
                call.get(LifeDataOptions.ERRORS) == LifeDataOptions.Errors.TIME,
                fit.fixedScale() ? Math.exp(fit.parameters()[1]) : Double.NaN);
    if (!Arrays.stream(line.parameters()).allMatch(Double::isFinite)) {
      throw new RefusalException(
          "Rank regression needs failures at two or more ages"
              + subject()
              + ". Choose maximum likelihood under "
              + LifeDataOptions.METHOD.cite()
              + ".");
    }
    return line;
  }
}
