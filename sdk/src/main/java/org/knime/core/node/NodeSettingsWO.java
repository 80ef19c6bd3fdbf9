package org.knime.core.node;

/** Signatures only. */
public interface NodeSettingsWO {}
