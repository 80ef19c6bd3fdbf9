package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

/** Signatures only. */
public interface EffectPredicateProvider {
  EffectPredicate init(PredicateInitializer dialog);

  /** Signatures only. */
  public interface PredicateInitializer {
    StringReference getString(Class<? extends ParameterReference<String>> field);

    BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> field);

    EffectPredicate getConstant(Predicate<NodeParametersInput> test);

    /** Signatures only. */
    public interface StringReference {
      EffectPredicate isEqualTo(String value);
    }

    /** Signatures only. */
    public interface BooleanReference {
      EffectPredicate isTrue();

      EffectPredicate isFalse();
    }
  }
}
