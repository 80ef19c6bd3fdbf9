package org.wearout.knime.view;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.knime.core.data.RowKey;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.table.selection.SelectionTranslationService;
import org.knime.core.webui.page.Page;

/**
 * The view of every step: its report. KNIME keeps a page until the node runs again, so the part to
 * show, which can change in between, reaches the page as its initial data.
 */
public final class ReportView implements NodeTableView {
  /** The key of the view's one setting, here, in the dialog and in the page's script. */
  private static final String PART = "part";

  private final Supplier<NodePage> page;
  private volatile String part = "";

  public ReportView(Supplier<NodePage> page) {
    this.page = page;
  }

  /** The settings of a new node, and of one that was saved before views had any. */
  public static void saveDefaults(NodeSettingsWO settings) {
    settings.addString(PART, "");
  }

  @Override
  public Page getPage() {
    return Page.create().fromString(() -> page.get().html()).relativePath("report.html");
  }

  /** KNIME waits for a page to say that it is drawn, so one that cannot must be left out. */
  @Override
  public boolean canBeUsedInReport() {
    return page.get().live();
  }

  @Override
  public int getPortIndex() {
    return page.get().input();
  }

  @Override
  public Optional<SelectionTranslationService> createSelectionTranslationService() {
    return Optional.of(new RowNumbers());
  }

  @Override
  @SuppressWarnings("unchecked")
  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.of(InitialDataService.builder(() -> (D) Map.of(PART, part)).build());
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return Optional.empty();
  }

  @Override
  public <D> Optional<ApplyDataService<D>> createApplyDataService() {
    return Optional.empty();
  }

  /** Any name will do, since the page says so if it has no such part. */
  @Override
  public void validateSettings(NodeSettingsRO settings) {}

  @Override
  public void loadValidatedSettingsFrom(NodeSettingsRO settings) {
    part = Objects.requireNonNullElse(settings.getString(PART, ""), "");
  }

  /** Translates between KNIME's row IDs and the page's row numbers. Others are passed over. */
  private final class RowNumbers implements SelectionTranslationService {
    @Override
    public Set<RowKey> toRowKeys(List<String> numbers) {
      return numbers.stream()
          .map(page.get().rowIds()::get)
          .filter(Objects::nonNull)
          .map(RowKey::new)
          .collect(Collectors.toSet());
    }

    @Override
    public List<String> fromRowKeys(Set<RowKey> keys) {
      return page.get().rowIds().entrySet().stream()
          .filter(row -> keys.contains(new RowKey(row.getValue())))
          .map(Map.Entry::getKey)
          .toList();
    }
  }
}
