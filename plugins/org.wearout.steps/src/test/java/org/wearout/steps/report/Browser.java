package org.wearout.steps.report;

import static org.junit.Assume.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A headless Chromium, driven through ChromeDriver. Both are looked for on the path. */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver;
  private String address;

  /** Starts it with a profile in the given folder, or skips the test if it is not installed. */
  Browser(Path folder) throws IOException {
    Optional<Path> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
    Optional<Path> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      System.err.println("SKIPPED: the views' tests need chromium and chromedriver on the path.");
    }
    assumeTrue("No chromium or chromedriver", chromium.isPresent() && chromedriver.isPresent());
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    address = "http://127.0.0.1:" + port;
    Path log = folder.resolve("chromedriver.log");
    driver =
        new ProcessBuilder(chromedriver.get().toString(), "--port=" + port)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      await("ChromeDriver", () -> !driver.isAlive() || read(log).contains("started successfully"));
      address +=
          "/session/" + post("/session", wishes(chromium.get(), folder)).get("sessionId").asText();
    } catch (RuntimeException | AssertionError e) {
      stop();
      throw new IOException("Chromium did not start: " + read(log), e);
    }
  }

  private static Map<String, Object> wishes(Path chromium, Path folder) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile")));
    if ("root".equals(System.getProperty("user.name"))) {
      flags.add("--no-sandbox");
    }
    Map<String, Object> wanted =
        Map.of(
            "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags),
            "goog:loggingPrefs", Map.of("browser", "WARNING"));
    return Map.of("capabilities", Map.of("alwaysMatch", wanted));
  }

  private static Optional<Path> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for something that the browser does in its own time. */
  static void await(String what, BooleanSupplier done) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!done.getAsBoolean()) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("Waited in vain for " + what);
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  void open(String url) {
    post("/url", Map.of("url", url));
  }

  void size(int width, int height) {
    Map<String, Object> size =
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false);
    post("/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", size));
  }

  /** Goes into the page's first frame. */
  void enterFrame() {
    post("/frame", Map.of("id", 0));
  }

  void leaveFrame() {
    post("/frame/parent", Map.of());
  }

  /** The value of an expression, in which {@code arguments} are the further ones. */
  JsonNode value(String expression, Object... arguments) {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", arguments));
  }

  /** The text of each matching element that a reader sees. */
  List<String> texts(String selector) {
    List<String> texts = new ArrayList<>();
    value(
            "[...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility())"
                + ".map(e => (e.innerText ?? e.textContent).trim())",
            selector)
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }

  void click(String selector) {
    post("/element/" + find(selector).elements().next().asText() + "/click", Map.of());
  }

  void type(String selector, String text) {
    post("/element/" + find(selector).elements().next().asText() + "/value", Map.of("text", text));
  }

  /** Moves the mouse to so many pixels from an element's middle. */
  void hover(String selector, int right, int down) {
    JsonNode element = find(selector);
    value("arguments[0].scrollIntoView({block: 'center'})", element);
    Map<String, Object> move =
        Map.of("type", "pointerMove", "origin", element, "x", right, "y", down);
    post(
        "/actions",
        Map.of(
            "actions",
            List.of(Map.of("type", "pointer", "id", "mouse", "actions", List.of(move)))));
  }

  /** The warnings and errors on the console since the last call. */
  List<String> console() {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  private JsonNode find(String selector) {
    return post("/element", Map.of("using", "css selector", "value", selector));
  }

  JsonNode post(String path, Map<String, ?> body) {
    return send(path, "POST", JSON.valueToTree(body).toString());
  }

  private JsonNode send(String path, String method, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .timeout(PATIENCE)
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    try {
      HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
      JsonNode value = JSON.readTree(response.body()).get("value");
      if (response.statusCode() != 200) {
        throw new AssertionError(path + " " + body + ": " + value.path("message").asText());
      }
      return value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    try {
      send("", "DELETE", "");
    } finally {
      stop();
    }
  }

  private void stop() {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
  }
}
