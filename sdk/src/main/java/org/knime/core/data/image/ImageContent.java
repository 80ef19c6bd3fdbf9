package org.knime.core.data.image;

/** Signatures only. */
public interface ImageContent {}
