package org.wearout.steps.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wearout.core.model.SurvivalModel;

/** The stored form of each of Wearout's models. A step's {@code modelKinds} names them. */
final class StoredKinds {
  /** By family, so that one model does not wait for the forms of all others to be built. */
  private static final List<Supplier<List<Part<? extends SurvivalModel>>>> FAMILIES =
      List.of(
          () ->
              List.of(
                  AftParts.PARAMETRIC,
                  AftParts.SEMIPARAMETRIC,
                  AftParts.GROUP_SHAPES,
                  AftParts.PARAMETRIC_LAW,
                  AftParts.UNSPECIFIED_LAW,
                  AftParts.PARAMETRIC_HISTORY,
                  AftParts.RANKED_HISTORY),
          () -> List.of(HazardParts.COX, HazardParts.FARRINGTON, HazardParts.CONSTANT_RATE),
          () -> List.of(CurveParts.GROUPS, CurveParts.LOCAL_LINEAR, CurveParts.KERNEL),
          () -> List.of(LifeParts.MODEL, LifeParts.PROFILED),
          () -> List.of(RenewalParts.RENEWAL),
          () -> List.of(TimeScaleParts.EMPIRICAL, TimeScaleParts.PARAMETRIC));

  private StoredKinds() {}

  /** Empty for the model of a step outside Wearout. */
  static Optional<Form<SurvivalModel>> of(Class<? extends SurvivalModel> type) {
    return FAMILIES.stream()
        .flatMap(family -> family.get().stream())
        .filter(part -> part.type().equals(type))
        .findFirst()
        .map(StoredKinds::widened);
  }

  private static <M extends SurvivalModel> Form<SurvivalModel> widened(Part<M> part) {
    return Forms.mapped(part, part.type()::cast, model -> model);
  }
}
