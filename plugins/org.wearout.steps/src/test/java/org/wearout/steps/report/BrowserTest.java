package org.wearout.steps.report;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.core.fit.Limits;
import org.wearout.steps.Runner;
import org.wearout.steps.chart.BarChart;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Correlogram;
import org.wearout.steps.chart.Histogram;
import org.wearout.steps.chart.LevelChart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.RatioChart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.StripChart;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.Warning;
import org.wearout.steps.warning.WarningCode;

/** Pages as a reader uses them, in Chromium. No test may leave anything on the console. */
public class BrowserTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final String MARKUP = "</script><img src=x onerror=alert(1)>&amp;\"'";
  private static final String FIRST_CELLS = "[data-part=units] tbody td:nth-child(2)";
  private static final double[] METRES = {5, 1200, 30, Double.NaN, -2, 1e-6};

  private static Browser browser;

  @BeforeClass
  public static void start() throws IOException {
    browser = new Browser(FOLDER.getRoot().toPath());
  }

  @AfterClass
  public static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Before
  public void widen() {
    browser.size(1000, 700);
  }

  @After
  public void nothingIsOnTheConsole() {
    assertEquals(List.of(), browser.console());
  }

  private static String save(String page) throws IOException {
    Path file = Files.createTempFile(FOLDER.getRoot().toPath(), "page", ".html");
    return Files.writeString(file, page).toUri().toString();
  }

  private static void open(Chart chart) throws IOException {
    browser.open(save(new Report().chart(chart, "Caption").page("Title", List.of())));
  }

  /** Two groups of four units, of which one fails every ten hours in a, and every twenty in b. */
  private static String curves(String a, String b) throws IOException {
    int[] units = IntStream.range(0, 8).toArray();
    Frame table =
        Layout.<Integer>of()
            .number("hours", unit -> (unit % 4 + 1) * (unit < 4 ? 10 : 20))
            .text("kind", unit -> unit < 4 ? a : b)
            .frame(IntStream.of(units).boxed().toList());
    Outcome out = Trial.of("survival-curve", table).with("--exit hours --group kind").run();
    return save(Runner.html(out.trial().step(), out.result()));
  }

  /** Units u0 to u29, which are the rows 100 to 129 of the input. The first three are shown. */
  private static String units() throws IOException {
    Frame frame =
        Layout.<Integer>of()
            .text("unit", row -> "u" + row)
            .number("metres", row -> row < METRES.length ? METRES[row] : 10)
            .frame(IntStream.range(0, 30).boxed().toList());
    Chart chart = new BarChart("Bars", "", Scale.linear("y"), List.of("a"), new double[] {1});
    Report report =
        new Report()
            .paragraph("The answer.")
            .output("bars", chart, "Caption")
            .output("line", line(), "Caption")
            .units(new Report.Units("table", IntStream.range(100, 130).toArray()), frame, 3)
            .details("Folded", "Help", Frames.parse("a,b\n1,2\n"));
    return save(report.page("Title", List.of(new Warning(WarningCode.FEW_FAILURES, "A doubt."))));
  }

  private static Chart line() {
    return new XyChart("Line", Scale.linear("x"), Scale.linear("y"))
        .add(Series.curve("Square", 0, 0, 1, x -> x * x));
  }

  /** Opens a page in the frame of a host that gives it these settings, and enters the frame. */
  private static void host(String page, Map<String, Object> settings) throws IOException {
    Map<String, Object> config = new HashMap<>(settings);
    config.putAll(Map.of("projectId", "p", "workflowId", "root", "nodeId", "root:2"));
    String query = new ObjectMapper().writeValueAsString(Map.of("page", page, "config", config));
    try (InputStream host = BrowserTest.class.getResourceAsStream("host.html")) {
      browser.open(
          save(new String(host.readAllBytes(), StandardCharsets.UTF_8))
              + "?"
              + URLEncoder.encode(query, StandardCharsets.UTF_8));
    }
    Browser.await("the page to say that it is ready", () -> browser.value("ready").asBoolean());
    browser.enterFrame();
  }

  /** Leaves the frame, and gives the last of so many requests. */
  private static JsonNode request(int count) {
    browser.leaveFrame();
    Browser.await("a request", () -> browser.value("requests.length").asInt() >= count);
    assertEquals(count, browser.value("requests.length").asInt());
    return browser.value("requests.at(-1)");
  }

  private static void push(String type, Map<String, Object> event) {
    browser.leaveFrame();
    browser.value("push(arguments[0], arguments[1])", type, event);
    browser.enterFrame();
  }

  private static void awaitTexts(String selector, String... texts) {
    Browser.await(List.of(texts).toString(), () -> browser.texts(selector).equals(List.of(texts)));
  }

  private static String tip(String selector, int right, int down) {
    browser.hover(selector, right, down);
    return String.join("", browser.texts(".tip")).replace('\n', '|');
  }

  @Test
  public void hoveringGivesTheStepThatHoldsThere() throws IOException {
    browser.open(curves("a", "b"));
    // The middle of b's curve lies at 40 hours, where half its units have failed.
    String tip = tip("[data-part=chart] .plot .layer:nth-of-type(4)", 30, 0);
    assertTrue(tip, tip.matches("b\\|.*: from 40\\|Share still working: 50%\\|Shaded: .*% to .*%"));
    assertEquals("", tip("h1", 0, 0));
  }

  @Test
  public void everyKindOfChartGivesItsOwnValues() throws IOException {
    double[] one = {1};
    Scale y = Scale.linear("y");
    List<String> names = List.of("p", "q");
    Limits wide = new Limits(0, Double.POSITIVE_INFINITY);
    Chart paper =
        new XyChart("", Scale.of("t", Scale.Kind.LOG), Scale.probability("F", Math::log))
            .add(
                Series.of("", Series.Mark.POINTS, 0, new double[] {1234.56}, new double[] {0.015}));
    List<Histogram.Years> years =
        List.of(
            new Histogram.Years("Kept", 0, new int[] {2001}),
            new Histogram.Years("Lost", 1, new int[] {2001, 2001}));
    open(
        new Panels(
            2,
            List.of(
                paper,
                Histogram.byYear("", "n", years),
                new BarChart("", "", y, List.of("p"), new double[] {2.5}),
                new RatioChart("", "", "r", List.of(new RatioChart.Ratio("p", 3, wide))),
                new LevelChart(
                    "", y, List.of(new LevelChart.Level("p", 2, new Limits(1, Double.NaN)))),
                new StripChart("", y, names, one, new double[] {-7}),
                new Correlogram("", names, new double[][] {{1, -0.25}, {-0.25, 1}}),
                new XyChart("", Scale.linear("t"), y)
                    .add(Series.of("", Series.Mark.RUG, 0, one, one)))));
    assertEquals(
        List.of(
            "t: 1,235|F: 1.5%",
            "Lost|Calendar year: 2001|n: 2",
            "p|y: 2.5",
            "p|r: 3|Limits: 0 to infinite",
            "p|y: 2|Limits: 1 to unknown",
            "q|y: -7",
            "p|q|Correlation: -0.25",
            "t: 1"),
        IntStream.rangeClosed(1, 8)
            .mapToObj(
                i -> tip(".panel:nth-child(" + i + ") .plot .layer:last-child > :last-child", 0, 0))
            .toList());
  }

  @Test
  public void theLegendHidesAGroupWithItsBandInEveryPanel() throws IOException {
    browser.open(curves("a", "b"));
    String colours =
        "[...document.querySelectorAll('[data-part=chart] .plot .layer')].map(g => g.getAttribute('color'))";
    JsonNode all = browser.value(colours);
    assertEquals(6, all.size());
    browser.click("[data-part=chart] .legend button");
    assertEquals("[\"#d55e00\",\"#d55e00\",\"#d55e00\"]", browser.value(colours).toString());
    browser.click("[data-part=chart] .legend button");
    assertEquals(all, browser.value(colours));
  }

  @Test
  public void aChartIsDrawnAnewForEachWidthAndForPaper() throws IOException {
    browser.open(units());
    String drawn = "document.querySelector('.plot').viewBox.baseVal.width";
    String seen = "document.querySelector('.plot').clientWidth";
    assertTrue(browser.value(drawn).asInt() > 900);
    browser.value("addEventListener('beforeprint', () => window.printed = " + drawn + ")");
    browser.post("/print", Map.of());
    assertEquals(700, browser.value("window.printed").asInt());
    assertTrue(browser.value(drawn).asInt() > 900);
    browser.size(360, 700);
    Browser.await("a narrow chart", () -> browser.value(drawn).asInt() < 360);
    assertEquals(browser.value(seen).asInt(), browser.value(drawn).asInt());
    assertTrue(browser.value("document.documentElement.scrollWidth").asInt() <= 360);
  }

  @Test
  public void aTableSortsByValueWithEmptyCellsLast() throws IOException {
    browser.open(units());
    browser.click("[data-part=units] th:nth-child(3) button");
    assertEquals(List.of("u4", "u5", "u0"), browser.texts(FIRST_CELLS));
    browser.click("[data-part=units] th:nth-child(3) button");
    assertEquals(List.of("u1", "u2", "u6"), browser.texts(FIRST_CELLS));
    browser.click("[data-part=units] .more button");
    assertEquals("u3", browser.texts(FIRST_CELLS).get(29));
    browser.click("[data-part=units] th:nth-child(3) button");
    assertEquals(List.of("u0", "u1", "u2", "u3"), browser.texts(FIRST_CELLS).subList(0, 4));
  }

  @Test
  public void aSearchFindsRowsBeyondThoseShown() throws IOException {
    browser.open(units());
    browser.type("[type=search]", "U27");
    assertEquals(List.of("u27"), browser.texts(FIRST_CELLS));
    assertEquals(List.of("1 of 30 rows."), browser.texts("[data-part=units] .more"));
  }

  @Test
  public void sortingATableThatWasCutSaysSo() throws IOException {
    Frame frame =
        Layout.<Integer>of().whole("n", n -> n).frame(IntStream.range(0, 9000).boxed().toList());
    browser.open(save(new Report().table(frame).page("", List.of())));
    browser.click("th button");
    assertTrue(browser.texts(".more").get(0).contains("Only the first 2,000 are on this page"));
  }

  @Test
  public void selectingARowAfterSortingTellsKnimeItsRow() throws IOException {
    host(units(), Map.of());
    browser.click("[data-part=units] th:nth-child(3) button");
    browser.click(FIRST_CELLS);
    JsonNode request = request(1);
    assertEquals("updateDataPointSelection", request.get("method").asText());
    assertEquals(
        new ObjectMapper()
            .valueToTree(
                Map.of(
                    "projectId",
                    "p",
                    "workflowId",
                    "root",
                    "nodeId",
                    "root:2",
                    "mode",
                    "ADD",
                    "selection",
                    List.of("104"))),
        request.at("/params/0"));
    browser.enterFrame();
    browser.click("tbody input");
    assertEquals("REMOVE", request(2).at("/params/0/mode").asText());
    browser.enterFrame();
    browser.click("thead input");
    assertEquals("[\"100\",\"104\",\"105\"]", request(3).at("/params/0/selection").toString());
  }

  @Test
  public void whatKnimeSelectsIsShownAndNotSentBack() throws IOException {
    String selected = ".selected td:nth-child(2)";
    host(units(), Map.of("initialSelection", List.of("101")));
    assertEquals(List.of("u1"), browser.texts(selected));
    push("SelectionEvent", Map.of("nodeId", "root:9", "mode", "ADD", "selection", List.of("100")));
    push("SelectionEvent", Map.of("nodeId", "root:2", "mode", "ADD", "selection", List.of("125")));
    awaitTexts(selected, "u1", "u25");
    push("SelectionEvent", Map.of("nodeId", "root:2", "mode", "REPLACE", "selection", List.of()));
    awaitTexts(selected);
    browser.leaveFrame();
    assertEquals(0, browser.value("requests.length").asInt());
  }

  @Test
  public void onePartFillsItsFrameAndKeepsTheDoubts() throws IOException {
    String parts = "h1, section, h3, [data-part=units] th:nth-child(2), summary";
    host(units(), Map.of("initialData", "{\"result\":{\"part\":\"line\"}}"));
    assertEquals(List.of("1 doubt about this result", "Line"), browser.texts(parts));
    assertEquals(450, browser.value("document.documentElement.scrollHeight").asInt());
    assertEquals(
        440,
        browser.value("document.querySelector('main').getBoundingClientRect().bottom").asDouble(),
        10);
    push("DataEvent", Map.of("data", Map.of("view", Map.of("part", "answer"))));
    awaitTexts(parts, "The answer.", "1 doubt about this result");
    browser.open(units() + "#units");
    assertEquals(List.of("1 doubt about this result", "unit"), browser.texts(parts));
    browser.open(units() + "#other");
    assertTrue(browser.texts("main").get(0).contains("no such part"));
  }

  @Test
  public void aKnimeReportGetsOneElementThatNeedsNoScript() throws IOException {
    host(units(), Map.of("renderingConfig", Map.of("type", "REPORT", "canBeUsedInReport", true)));
    JsonNode request = request(1);
    assertEquals("setReportingContent", request.get("method").asText());
    browser.value(
        "document.body.replaceChildren(new DOMParser().parseFromString(arguments[0], 'text/html').body.firstChild)",
        request.at("/params/0").asText());
    assertEquals(List.of("Bars", "Line"), browser.texts("h3"));
    assertEquals(List.of("u0", "u1", "u2"), browser.texts("td:first-child"));
    assertEquals(List.of("A doubt. few-failures"), browser.texts("li"));
    assertEquals(List.of(), browser.texts("input, .folded"));
    assertEquals(
        "none", browser.value("getComputedStyle(document.querySelector('.line')).fill").asText());
  }

  @Test
  public void markupInLevelsStaysText() throws IOException {
    browser.open(curves("!", MARKUP));
    assertEquals(MARKUP, browser.texts(".legend button").get(1));
    assertTrue(tip("[data-part=chart] .plot .layer:nth-of-type(4)", 30, 0).startsWith(MARKUP));
    assertTrue(browser.texts("td").contains(MARKUP));
    assertEquals(1, browser.value("document.querySelectorAll('img, script').length").asInt());
  }

  @Test
  public void levelsThatNoFontHasAreToldApart() throws IOException {
    // Hardly a font has the last ideographs of Unicode 13, and every one has Cyrillic.
    browser.open(
        curves("\u0427" + Character.toString(0x31349), "\u0427" + Character.toString(0x3134A)));
    List<String> legend = browser.texts(".legend button");
    assertNotEquals(legend.get(0), legend.get(1));
    assertEquals("\u0427[31349]", legend.get(0));
    assertFalse(browser.texts("main").get(0).contains(Character.toString(0x31349)));
  }
}
