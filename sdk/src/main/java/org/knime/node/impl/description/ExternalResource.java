package org.knime.node.impl.description;

/** Signatures only. */
public final class ExternalResource {}
