package org.knime.core.node.port;

import javax.swing.JComponent;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

/** Signatures only. */
public abstract class AbstractSimplePortObjectSpec implements PortObjectSpec {
  protected abstract void save(ModelContentWO content);

  protected abstract void load(ModelContentRO content) throws InvalidSettingsException;

  @Override
  public native JComponent[] getViews();

  /** Signatures only. */
  public abstract static class AbstractSimplePortObjectSpecSerializer<
      T extends AbstractSimplePortObjectSpec> {}
}
