package org.knime.core.webui.node.view;

import org.knime.core.webui.node.view.table.TableView;

/** Signatures only. */
public interface NodeTableView extends TableView, NodeView {}
