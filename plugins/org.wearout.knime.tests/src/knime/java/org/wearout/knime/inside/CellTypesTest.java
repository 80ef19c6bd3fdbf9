package org.wearout.knime.inside;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.image.png.PNGImageBlobCell;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NodeMessage;
import org.wearout.steps.testing.Project;

/** KNIME's own cell types, on their way into a step and past it. */
public class CellTypesTest extends InKnime {
  private static final LocalDate LAID = LocalDate.of(1990, 3, 4);
  private static final String BUILDER =
      """
      nodes:
        build:
          node: ltrc-builder
          in: {table: units, failures: log}
          set: {installed: laid, id: id, failed: failed, windowStart: "2000-01-01", windowEnd: "2020-12-31"}
      """;

  private Flow build(GivenTable units, GivenTable log) throws Exception {
    Flow flow = closing(Flow.create(Flow.newPlace().resolve("types")));
    flow.add("units", units);
    flow.add("log", log);
    Maker.extend(flow, Recipe.parse(BUILDER));
    return flow;
  }

  private static GivenTable oneFailure(long id) {
    return GivenTable.of(
        "id,failed",
        1,
        i -> new DataCell[] {new LongCell(id), LocalDateCellFactory.create(LAID.plusDays(7305))});
  }

  @Test
  public void everyKindOfDateGivesTheAgeWorkedByHand() throws Exception {
    for (DataCell laid :
        List.of(
            new StringCell("1990-03-04"),
            LocalDateCellFactory.create(LAID),
            LocalDateTimeCellFactory.create(LAID.atTime(23, 59)),
            ZonedDateTimeCellFactory.create(
                LAID.atTime(23, 30).atZone(ZoneId.of("America/Los_Angeles"))),
            ZonedDateTimeCellFactory.create(
                LAID.atTime(0, 30).atZone(ZoneId.of("Pacific/Auckland"))))) {
      Flow flow =
          build(
                  GivenTable.of("id,laid", 1, i -> new DataCell[] {new IntCell(7), laid}),
                  oneFailure(7))
              .execute();
      assertArrayEquals(
          laid.toString(),
          new double[] {7305 / 365.25},
          Tables.numbers(flow.table("build/lifetimes"), "exit"),
          0);
    }
  }

  @Test
  public void idsTooLongForADoubleStayApart() throws Exception {
    long first = 1L << 60;
    Flow flow =
        build(
                GivenTable.of(
                    "id,laid",
                    3,
                    i ->
                        new DataCell[] {
                          new LongCell(first + i), LocalDateCellFactory.create(LAID)
                        }),
                oneFailure(first + 1))
            .execute();
    assertArrayEquals(
        new double[] {0, 1, 0}, Tables.numbers(flow.table("build/lifetimes"), "event"), 0);
  }

  @Test
  public void longIdsAmongShortAndMissingOnesKeepTheirRows() throws Exception {
    IntFunction<DataCell> id =
        i ->
            i % 7 == 0
                ? new LongCell((i % 2 == 0 ? 1L << 60 : -(1L << 53)) - i)
                : i % 7 == 1 ? DataType.getMissingCell() : new LongCell(i);
    Flow flow =
        build(
                GivenTable.of(
                    "id,laid",
                    700,
                    i -> new DataCell[] {id.apply(i), LocalDateCellFactory.create(LAID)}),
                oneFailure(-(1L << 53) - 651))
            .execute();
    BufferedDataTable lifetimes = flow.table("build/lifetimes");
    double[] events = Tables.numbers(lifetimes, "event");
    List<DataRow> rows = Tables.rows(lifetimes);
    assertEquals(600, rows.size());
    assertEquals(
        List.of("unit 651"),
        IntStream.range(0, events.length)
            .filter(i -> events[i] == 1)
            .mapToObj(i -> rows.get(i).getKey().getString())
            .toList());
  }

  @Test
  public void aDomainListsAsManyValuesAsKnimeKeepsAndNeverOnlySome() throws Exception {
    int most = DataContainerSettings.MAX_POSSIBLE_VALUES;
    for (int ids : new int[] {most, most + 1, 5 * most}) {
      GivenTable log =
          GivenTable.of(
              "id,failed",
              ids,
              i -> new DataCell[] {new LongCell(100 + i), LocalDateCellFactory.create(LAID)});
      Flow flow =
          build(
                  GivenTable.of(
                      "id,laid",
                      1,
                      i -> new DataCell[] {new IntCell(7), LocalDateCellFactory.create(LAID)}),
                  log)
              .execute();
      Set<DataCell> values =
          flow.table("build/excluded").getSpec().getColumnSpec("id").getDomain().getValues();
      assertEquals(ids == most ? most : 0, values == null ? 0 : values.size());
    }
  }

  @Test
  public void otherColumnsPassWithTheirTypesAndRowIdsAndKeepTheirNames() throws Exception {
    Flow flow =
        build(
                GivenTable.of(
                    "id,laid,exit,tags,pause",
                    4,
                    i ->
                        new DataCell[] {
                          new IntCell(i),
                          i == 2 ? DataType.getMissingCell() : LocalDateCellFactory.create(LAID),
                          new StringCell(" north "),
                          CollectionCellFactory.createListCell(List.of(new IntCell(i))),
                          DurationCellFactory.create(Duration.ofHours(i))
                        }),
                oneFailure(1))
            .execute();
    BufferedDataTable lifetimes = flow.table("build/lifetimes");
    ExecutionTest.assertPassedThrough(flow.table("units/1"), lifetimes);
    assertEquals(
        List.of("unit 0", "unit 1", "unit 3"),
        Tables.rows(lifetimes).stream().map(row -> row.getKey().getString()).toList());
    assertEquals(20, Tables.numbers(lifetimes, "exit (#1)")[1], 0);
    assertEquals(1, flow.table("build/excluded").size());
    assertEquals(
        NodeMessage.Type.WARNING, flow.node("build").container().getNodeMessage().getMessageType());
    assertEquals(
        List.of("", "id", "laid", "exit"), new Dialog(flow.node("build")).choices("installed"));
  }

  @Test
  public void anImageKeptInAFileOfItsOwnPassesAndIsSaved() throws Exception {
    byte[] png = Files.readAllBytes(Project.root().resolve("docs/images/fleet.png"));
    Flow flow =
        build(
                GivenTable.of(
                    "id,laid,photo",
                    3,
                    i ->
                        new DataCell[] {
                          new IntCell(i),
                          i == 2 ? DataType.getMissingCell() : LocalDateCellFactory.create(LAID),
                          new PNGImageContent(png).toImageCell()
                        }),
                oneFailure(1))
            .execute();
    flow.save();
    List<DataCell> photos =
        Tables.column(closing(Flow.openCopy(flow.folder())).table("build/lifetimes"), "photo");
    assertEquals(2, photos.size());
    for (DataCell photo : photos) {
      assertArrayEquals(png, ((PNGImageBlobCell) photo).getImageContent().getByteArray());
    }
  }

  @Test
  public void aRetypedColumnIsNamedAtConfiguring() throws Exception {
    for (DataCell laid : List.of(BooleanCell.TRUE, DurationCellFactory.create(Duration.ZERO))) {
      FlowNode node =
          build(
                  GivenTable.of("id,laid", 1, i -> new DataCell[] {new IntCell(7), laid}),
                  oneFailure(7))
              .node("build");
      assertTrue(
          node.message(),
          node.state().isIdle()
              && node.message().contains("laid")
              && node.message().contains("Convert it"));
    }
  }

  @Test
  public void anEmptyRegisterGivesEmptyLifetimes() throws Exception {
    Flow flow =
        build(
                GivenTable.of(
                    "id,laid",
                    0,
                    i -> new DataCell[] {new IntCell(7), LocalDateCellFactory.create(LAID)}),
                oneFailure(7))
            .execute();
    assertEquals(0, flow.table("build/lifetimes").size());
  }
}
