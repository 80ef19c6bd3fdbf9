package org.wearout.knime.inside;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** Places a workflow's nodes on a grid, left to right, and adds its texts. */
final class Canvas {
  private static final int COLUMN = 200;
  private static final int ROW = 160;
  private static final int TEXT = 220;
  private static final int GAP = 10;

  private record Place(int column, int row) {}

  private Canvas() {}

  static void arrange(Flow flow, Recipe recipe) {
    flow.manager()
        .setContainerMetadata(
            WorkflowMetadata.fluentBuilder()
                .withPlainContent()
                .withLastModifiedNow()
                .withDescription(recipe.about())
                .build());
    Map<String, Place> places = new HashMap<>();
    recipe
        .nodes()
        .forEach(
            (name, part) -> {
              Place place =
                  part.at().isEmpty()
                      ? next(part, places)
                      : new Place(part.at().get(0), part.at().get(1));
              places.put(name, place);
              NodeContainer node = flow.node(name).container();
              node.setUIInformation(
                  NodeUIInformation.builder()
                      .setNodeLocation(
                          place.column() * COLUMN + COLUMN / 2 - 16,
                          TEXT + 60 + place.row() * ROW,
                          -1,
                          -1)
                      .build());
              if (!part.note().isEmpty()) {
                NodeAnnotationData label = node.getNodeAnnotation().getData().clone();
                label.setText(part.note());
                node.getNodeAnnotation().copyFrom(label, true);
              }
            });
    int rows = 1 + places.values().stream().mapToInt(Place::row).max().orElse(0);
    for (Recipe.Note note : recipe.annotations()) {
      flow.manager().addWorkflowAnnotation(annotation(note, rows), -1);
    }
  }

  /** The first free place to the right of a node's sources. */
  private static Place next(Recipe.Part part, Map<String, Place> places) {
    int column =
        1
            + part.in().values().stream()
                .mapToInt(source -> places.get(source.split("/", 2)[0]).column())
                .max()
                .orElse(-1);
    return Stream.iterate(new Place(column, 0), place -> new Place(column, place.row() + 1))
        .filter(place -> !places.containsValue(place))
        .findFirst()
        .orElseThrow();
  }

  private static AnnotationData annotation(Recipe.Note note, int rows) {
    int first = note.columns().get(0);
    int columns = note.columns().get(note.columns().size() - 1) - first + 1;
    AnnotationData data = new AnnotationData();
    data.setText(note.title() + "\n\n" + note.text().strip());
    data.setContentType(ContentTypeEnum.PLAIN);
    AnnotationData.StyleRange bold = new AnnotationData.StyleRange();
    bold.setLength(note.title().length());
    bold.setFontStyle(1);
    bold.setFontSize(11);
    data.setStyleRanges(new AnnotationData.StyleRange[] {bold});
    data.setDimension(
        first * COLUMN + GAP, GAP, columns * COLUMN - 2 * GAP, TEXT + rows * ROW + 2 * GAP);
    data.setBgColor(0xffffff);
    data.setBorderColor(0xc0c4c6);
    data.setBorderSize(2);
    return data;
  }
}
