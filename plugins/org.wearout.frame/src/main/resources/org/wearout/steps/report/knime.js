// The messages between a page and KNIME, which shows it in a frame. Elsewhere nobody answers.

/** Calls `ready` with KNIME's settings for this view, and a function that makes a request of it. */
function connectToKnime(ready, pushed) {
  if (window.parent === window) return;
  let requests = 0;
  const request = (method, ...params) => {
    const message = { type: "UIExtensionRequest", requestId: `wearout-${++requests}`, payload: { method, params } };
    window.parent.postMessage(message, "*");
    return message.requestId;
  };
  const asked = request("getConfig");
  let config;
  window.addEventListener("message", ({ source, data }) => {
    if (source !== window.parent) return;
    if (data?.type === "UIExtensionResponse" && data.requestId === asked) {
      config = data.payload;
      ready(config, request);
      window.parent.postMessage({ type: "UIExtensionReady" }, "*");
    } else if (data?.type === "UIExtensionPushEvent" && config) {
      pushed(data.payload.eventType, data.payload.payload, config);
    }
  });
}

/** KNIME sends some values as they are, and some as JSON text. */
const parsed = (value) => (typeof value === "string" ? JSON.parse(value) : value);

function shareWithKnime(page) {
  const ready = (config, request) => {
    const part = parsed(config.initialData)?.result?.part;
    if (part) page.showOnly(part);
    page.selection.change("REPLACE", parsed(config.initialSelection) ?? [], false);
    const { projectId, workflowId, nodeId } = config;
    page.selection.listeners.push((mode, selection, own) => {
      if (own) request("updateDataPointSelection", { projectId, workflowId, nodeId, mode, selection });
    });
    if (config.renderingConfig?.type === "REPORT") request("setReportingContent", page.still());
  };
  const pushed = (type, event, config) => {
    if (type === "SelectionEvent" && event.nodeId === config.nodeId && event.selection) {
      page.selection.change(event.mode, event.selection, false);
    } else if (type === "DataEvent" && typeof event?.data?.view?.part === "string") {
      page.showOnly(event.data.view.part);
    }
  };
  connectToKnime(ready, pushed);
}
