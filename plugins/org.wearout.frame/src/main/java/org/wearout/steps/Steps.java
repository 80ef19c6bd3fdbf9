package org.wearout.steps;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;

/** The catalog of steps. */
public final class Steps {
  private static final List<ServiceLoader.Provider<Step>> PROVIDERS =
      ServiceLoader.load(Step.class, Step.class.getClassLoader()).stream().toList();

  /** Steps are made when first asked for, since making them all delays a short command. */
  private static final Map<Class<? extends Step>, Step> MADE = new ConcurrentHashMap<>();

  private Steps() {}

  /** Every step, in order of id. */
  public static List<Step> all() {
    return PROVIDERS.stream().map(Steps::made).sorted(Comparator.comparing(Step::id)).toList();
  }

  private static Step made(ServiceLoader.Provider<Step> provider) {
    Step known = MADE.get(provider.type());
    if (known != null) {
      return known;
    }
    MADE.putIfAbsent(provider.type(), provider.get());
    return Objects.requireNonNull(MADE.get(provider.type()));
  }

  /** A step that passes a test. Those that are already made are tried first. */
  public static Optional<Step> find(Predicate<Step> test) {
    return find(type -> MADE.containsKey(type), test);
  }

  /** The step with an id, if there is one. */
  public static Optional<Step> find(String id) {
    return find(
        type -> type.getSimpleName().equalsIgnoreCase(id.replace("-", "")),
        step -> step.id().equals(id));
  }

  private static Optional<Step> find(
      Predicate<Class<? extends Step>> likely, Predicate<Step> test) {
    return Stream.concat(
            PROVIDERS.stream().filter(provider -> likely.test(provider.type())), PROVIDERS.stream())
        .map(Steps::made)
        .filter(test)
        .findFirst();
  }

  public static Step byId(String id) {
    return find(id)
        .orElseThrow(() -> new RefusalException("There is no step named " + Words.quote(id) + "."));
  }
}
