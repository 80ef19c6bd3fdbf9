package org.knime.node.parameters.updates;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Signatures only. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Effect {
  Class<? extends EffectPredicateProvider> predicate();

  EffectType type();

  /** Signatures only. */
  public enum EffectType {
    SHOW
  }
}
