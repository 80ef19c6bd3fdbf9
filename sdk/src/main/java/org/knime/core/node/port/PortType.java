package org.knime.core.node.port;

/** Signatures only. */
public final class PortType {}
