package org.knime.node.parameters.updates;

/** Signatures only. */
public interface ParameterReference<V> {}
