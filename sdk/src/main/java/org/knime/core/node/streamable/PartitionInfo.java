package org.knime.core.node.streamable;

/** Signatures only. */
public final class PartitionInfo {}
