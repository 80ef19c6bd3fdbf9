package org.knime.node.parameters.widget.message;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Signatures only. */
@Retention(RetentionPolicy.RUNTIME)
public @interface TextMessage {
  Class<?> value();

  /** Signatures only. */
  record Message(String title, String description, MessageType type) {}

  /** Signatures only. */
  enum MessageType {
    WARNING
  }
}
