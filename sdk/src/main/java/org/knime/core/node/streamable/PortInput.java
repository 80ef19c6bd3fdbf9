package org.knime.core.node.streamable;

/** Signatures only. */
public abstract class PortInput {}
