package org.knime.node.parameters.updates;

/** Signatures only. */
public interface EffectPredicate {
  EffectPredicate and(EffectPredicate other);

  EffectPredicate or(EffectPredicate other);
}
