package org.wearout.knime.port;

import java.util.List;
import java.util.Optional;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.page.Page;
import org.wearout.steps.node.ModelReport;
import org.wearout.steps.report.Report;

/** What KNIME shows below the workflow for an executed model port. */
public final class ModelView implements PortView {
  private final SurvivalModelPortObject port;

  private ModelView(SurvivalModelPortObject port) {
    this.port = port;
  }

  /** KNIME has no extension point for port views. */
  public static void register() {
    PortViewFactory<SurvivalModelPortObject> factory = ModelView::new;
    PortViewManager.registerPortViews(
        SurvivalModelPortObject.class,
        List.of(new PortViewManager.PortViewDescriptor("Model", factory)),
        List.of(),
        List.of(0));
  }

  @Override
  public Page getPage() {
    return Page.create().fromString(this::html).relativePath("model.html");
  }

  private String html() {
    return port.whyEmpty()
        .map(reason -> new Report().paragraph("The model is empty. " + reason))
        .orElseGet(() -> ModelReport.of(port.model()))
        .page("Survival model", List.of());
  }

  @Override
  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.empty();
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return Optional.empty();
  }
}
