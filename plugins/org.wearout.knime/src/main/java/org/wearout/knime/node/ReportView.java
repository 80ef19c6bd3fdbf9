package org.wearout.knime.node;

import java.util.Optional;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;

/** The view of every step: its report, a page that needs no script and no data service. */
final class ReportView implements NodeView {
  private final Page.StringSupplier html;

  ReportView(Page.StringSupplier html) {
    this.html = html;
  }

  @Override
  public Page getPage() {
    return Page.create().fromString(html).relativePath("report.html");
  }

  @Override
  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.empty();
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return Optional.empty();
  }

  @Override
  public <D> Optional<ApplyDataService<D>> createApplyDataService() {
    return Optional.empty();
  }

  @Override
  public void validateSettings(NodeSettingsRO settings) {}

  @Override
  public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}
}
