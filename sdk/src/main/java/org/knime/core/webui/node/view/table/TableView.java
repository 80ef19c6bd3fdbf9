package org.knime.core.webui.node.view.table;

import java.util.Optional;
import org.knime.core.webui.node.view.table.selection.SelectionTranslationService;

/** Signatures only. */
public interface TableView {
  Optional<SelectionTranslationService> createSelectionTranslationService();

  int getPortIndex();
}
