package org.knime.node.parameters.persistence;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Signatures only. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Persistor {
  Class<?> value();
}
