package org.knime.core.webui.data;

/** Signatures only. */
public final class InitialDataService<D> {}
