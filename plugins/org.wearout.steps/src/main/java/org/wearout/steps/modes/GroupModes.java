package org.wearout.steps.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.LimitMethod;
import org.wearout.core.life.SeriesLife;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.modes.CompetingModes;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.Prose;
import org.wearout.steps.warning.WarningCode;

/**
 * The modes of one group, and the system that they make.
 *
 * @param without for each of several modes, the system's estimates were it removed
 */
record GroupModes(
    String name,
    CompetingModes competing,
    AgeRange watched,
    List<ModeFit> modes,
    Optional<EstimatedLife> system,
    List<Estimate> estimates,
    List<List<Estimate>> without) {

  /** With fewer failures of a mode, limits that are not simulated miss clearly too often. */
  private static final int FEW = 5;

  static GroupModes of(
      Call call, String name, Lifetimes lifetimes, int[] codes, List<String> names) {
    CompetingModes competing = new CompetingModes(lifetimes, codes);
    AgeRange watched = lifetimes.ages();
    List<ModeFit> modes =
        IntStream.range(0, names.size())
            .mapToObj(m -> ModeFit.of(call, name, names.get(m), m, competing.of(m)))
            .flatMap(Optional::stream)
            .toList();
    if (modes.isEmpty()) {
      return new GroupModes(
          name, competing, watched, modes, Optional.empty(), List.of(), List.of());
    }
    LifeQuestions questions = LifeQuestions.of(call);
    Progress quiet = call.progress().silent();
    EstimatedLife system = series(modes, quiet);
    List<Estimate> estimates = questions.answers(name, system, watched, quiet);
    questions.warnOfExtrapolation(call, estimates, watched, " of the system" + Prose.subject(name));
    List<List<Estimate>> without = new ArrayList<>();
    for (ModeFit removed : modes.size() > 1 ? modes : List.<ModeFit>of()) {
      List<ModeFit> rest = modes.stream().filter(mode -> mode.index() != removed.index()).toList();
      without.add(questions.answers(name, series(rest, quiet), watched, quiet));
    }
    boolean profiled = modes.size() <= EstimatedLife.MOST_PROFILED_MODES;
    if (modes.size() > 1
        && (profiled
            ? lifetimes.failures() < FEW * modes.size()
            : lifetimes.failures() < LimitMethod.FEW_FAILURES * modes.size())) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The limits of the system"
              + Prose.subject(name)
              + " are "
              + (profiled ? "those of the likelihood ratio" : "Wald's")
              + ", and with so few failures for each mode they can miss more often than their level says.");
    }
    return new GroupModes(name, competing, watched, modes, Optional.of(system), estimates, without);
  }

  private static EstimatedLife series(List<ModeFit> modes, Progress progress) {
    return modes.size() == 1
        ? modes.get(0).life()
        : EstimatedLife.series(modes.stream().map(ModeFit::fitted).toList(), progress);
  }

  /** The fitted chance of failing from the mode at a position of {@link #modes}, by an age. */
  double fittedIncidence(int position, double age) {
    return new SeriesLife(modes.stream().map(mode -> mode.life().life()).toList())
        .incidence(position, age);
  }
}
