package org.knime.core.node;

/** Signatures only. */
public abstract class NodeDialogPane {}
