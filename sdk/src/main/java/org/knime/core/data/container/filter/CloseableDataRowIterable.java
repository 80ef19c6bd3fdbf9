package org.knime.core.data.container.filter;

import org.knime.core.data.container.CloseableRowIterator;

/** Signatures only. */
public interface CloseableDataRowIterable {
  CloseableRowIterator iterator();
}
