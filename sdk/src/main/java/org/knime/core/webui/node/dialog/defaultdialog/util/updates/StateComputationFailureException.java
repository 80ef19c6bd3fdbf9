package org.knime.core.webui.node.dialog.defaultdialog.util.updates;

/** Signatures only. */
public class StateComputationFailureException extends Exception {}
