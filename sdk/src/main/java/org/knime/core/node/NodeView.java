package org.knime.core.node;

/** Signatures only. */
public abstract class NodeView<T extends NodeModel> {}
