package org.knime.node.parameters.widget.text;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Signatures only. */
@Retention(RetentionPolicy.RUNTIME)
public @interface TextInputWidget {
  String placeholder();

  Class<?> patternValidation();
}
