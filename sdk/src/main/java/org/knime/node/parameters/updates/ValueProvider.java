package org.knime.node.parameters.updates;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Signatures only. */
@Retention(RetentionPolicy.RUNTIME)
public @interface ValueProvider {
  Class<?> value();
}
