package org.knime.core.data;

/** Signatures only. */
public interface DataValue {}
