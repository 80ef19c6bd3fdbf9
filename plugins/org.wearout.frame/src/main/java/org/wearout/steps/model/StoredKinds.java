package org.wearout.steps.model;

import java.util.List;
import java.util.Optional;
import org.wearout.core.model.SurvivalModel;

/** The stored form of each of Wearout's models. A step's {@code modelKinds} names them. */
final class StoredKinds {
  private static final List<Part<? extends SurvivalModel>> ALL =
      List.of(
          AftParts.PARAMETRIC,
          AftParts.SEMIPARAMETRIC,
          AftParts.GROUP_SHAPES,
          AftParts.PARAMETRIC_LAW,
          AftParts.UNSPECIFIED_LAW,
          AftParts.PARAMETRIC_HISTORY,
          AftParts.RANKED_HISTORY,
          CurveParts.GROUPS,
          CurveParts.LOCAL_LINEAR,
          CurveParts.KERNEL,
          HazardParts.COX,
          LifeParts.MODEL,
          RenewalParts.RENEWAL,
          LifeParts.PROFILED,
          HazardParts.FARRINGTON,
          HazardParts.CONSTANT_RATE,
          TimeScaleParts.EMPIRICAL,
          TimeScaleParts.PARAMETRIC);

  private StoredKinds() {}

  /** Empty for the model of a step outside Wearout. */
  static Optional<Form<SurvivalModel>> of(Class<? extends SurvivalModel> type) {
    return ALL.stream()
        .filter(part -> part.type().equals(type))
        .findFirst()
        .map(StoredKinds::widened);
  }

  private static <M extends SurvivalModel> Form<SurvivalModel> widened(Part<M> part) {
    return Forms.mapped(part, part.type()::cast, model -> model);
  }
}
