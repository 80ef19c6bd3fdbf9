package org.knime.node.parameters.widget.choices.filter;

import java.util.List;
import org.knime.core.data.DataColumnSpec;

/** Signatures only. */
public final class ColumnFilter {
  public ColumnFilter() {}

  public ColumnFilter(String[] chosen) {}

  public native String[] filter(List<DataColumnSpec> offered);
}
