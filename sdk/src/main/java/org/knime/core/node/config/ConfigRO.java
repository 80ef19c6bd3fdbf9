package org.knime.core.node.config;

/** Signatures only. */
public interface ConfigRO {}
