package org.wearout.steps.contract;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Setup;
import org.wearout.steps.StreamingStep;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.Table;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** What holds for every step, whatever it computes. */
@RunWith(Parameterized.class)
public class StepContractTest {
  @Parameterized.Parameter public Subject subject;

  @Parameterized.Parameters(name = "{0}")
  public static List<Subject> subjects() {
    return Subject.all();
  }

  @Test
  public void thePageIsDrawnAndShowsEveryWarning() {
    Outcome out = subject.plain();
    String page = out.assertDrawn().html();
    assertFalse(page.matches("(?s).*\\b(NaN|null|Infinity)\\b(?! (hypothesis|model)).*"));
    assertEquals(out.result().warnings().size(), out.summary("warning_count"), 0);
    assertEquals(
        String.join(" | ", out.result().warnings()), out.texts("summary", "warnings").get(0));
    assertEquals(out.result().warnings().isEmpty(), !page.contains("class=\"warnings\""));
  }

  @Test
  public void threadsLocaleAndTimeZoneChangeNoBit() {
    String expected = Outputs.exactly(subject.plain());
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertEquals(expected, Outputs.exactly(Parallel.withThreads(1, subject.trial()::run)));
      Locale.setDefault(Locale.GERMANY);
      TimeZone.setDefault(TimeZone.getTimeZone("America/St_Johns"));
      assertEquals(expected, Outputs.exactly(Parallel.withThreads(5, subject.trial()::run)));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  public void cancellingStopsTheRun() {
    AtomicInteger checks = new AtomicInteger();
    subject.trial().run(checks::incrementAndGet);
    for (int after : new int[] {0, checks.get() / 2}) {
      AtomicInteger left = new AtomicInteger(after);
      assertThrows(
          CancellationException.class,
          () ->
              subject
                  .trial()
                  .run(
                      () -> {
                        if (left.getAndDecrement() <= 0) {
                          throw new CancellationException();
                        }
                      }));
    }
  }

  @Test
  public void aRenamedOrRetypedColumnIsRefusedWhenPlanning() {
    Trial trial = subject.trial();
    Map<String, Schema> schemas = new HashMap<>();
    trial.tables().forEach((port, table) -> schemas.put(port, table.schema()));
    Map<String, ModelSpec> models = new HashMap<>();
    trial.models().forEach((port, model) -> models.put(port, ModelSpec.of(model)));
    Set<String> optional = Set.of("entry", "removed");
    // The ROC Analysis needs no ages. Where there are some, it reads them only for a warning.
    Set<String> spare =
        trial.step().id().equals("roc-analysis") ? Set.of("entry", "exit") : Set.of();
    loadedColumns()
        .forEach(
            (port, names) -> {
              for (String name : names) {
                for (Field changed :
                    List.of(
                        new Field("renamed", ColumnType.NUMBER),
                        new Field(name, ColumnType.OTHER))) {
                  Map<String, Schema> altered = new HashMap<>(schemas);
                  altered.put(
                      port,
                      new Schema(
                          schemas.get(port).fields().stream()
                              .map(field -> field.name().equals(name) ? changed : field)
                              .toList()));
                  if (!spare.contains(name)
                      && (!optional.contains(name) || changed.type() == ColumnType.OTHER)) {
                    assertPlanRefused(new Setup(trial.settings(), altered, models), name);
                  }
                }
              }
            });
  }

  private void assertPlanRefused(Setup setup, String column) {
    String message =
        assertThrows(
                column, RefusalException.class, () -> Runner.plan(subject.trial().step(), setup))
            .getMessage();
    assertTrue(
        column + ": " + message,
        message.contains(column) || message.startsWith("Choose a column for"));
  }

  /** By port, the columns that a run loads. */
  private Map<String, Set<String>> loadedColumns() {
    Map<String, Set<String>> loaded = new HashMap<>();
    Map<String, Table> watched = new HashMap<>();
    subject
        .trial()
        .tables()
        .forEach(
            (port, frame) ->
                watched.put(
                    port,
                    new Table() {
                      @Override
                      public Schema schema() {
                        return frame.schema();
                      }

                      @Override
                      public Frame load(List<String> names, Progress progress) {
                        assertEquals(names.size(), Set.copyOf(names).size());
                        loaded.computeIfAbsent(port, key -> new TreeSet<>()).addAll(names);
                        return frame.load(names, progress);
                      }

                      @Override
                      public Frame look(List<String> names, Progress progress) {
                        return frame.load(names, progress);
                      }
                    }));
    Runner.run(
        subject.trial().step(),
        new Call(subject.trial().settings(), watched, subject.trial().models(), Progress.NONE));
    return loaded;
  }

  @Test
  public void anEmptyTableOrOneRowIsRefusedOrGivesAsFewRows() {
    for (int rows = 0; rows <= 1 && subject.readsTable(); rows++) {
      Trial few = subject.on(subject.table().select(IntStream.range(0, rows).toArray()));
      if (subject.trial().step() instanceof StreamingStep || subject.name().contains("builder")) {
        Outcome out = few.run();
        assertEquals(rows, out.table(subject.trial().step().outputs().get(0).name()).rows());
        assertTrue(out.html().contains("</html>"));
      } else if (rows == 1
          && List.of("replacement-age", "spares-forecast").contains(few.step().id())) {
        assertEquals(1, few.run().summary("rows"), 0);
      } else {
        String message = assertThrows(RefusalException.class, few::run).getMessage();
        assertTrue(
            message,
            message.matches(
                rows == 0
                    ? ".* has no rows.*"
                    : "(?i).*(no (usable )?unit failed|only one (usable )?row).*"));
      }
    }
  }

  @Test
  public void aColumnNamedLikeAnOutputKeepsItsValues() {
    for (Port port : subject.trial().step().outputs()) {
      if (port.source() != null && port.source().name().equals(Ports.TABLE.name())) {
        Frame added = subject.plain().result().table(port);
        String name = added.columns().get(0).name();
        Frame table =
            subject.on(Frames.with(subject.table(), name, row -> -7)).run().table(port.name());
        assertTrue(Arrays.stream(table.numbers(name)).allMatch(value -> value == -7));
        assertEquals(
            Frames.text(Frame.of(added.columns().get(0))),
            Frames.text(Frame.of(table.column(name + " (#1)").named(name))));
      }
    }
  }

  /** Only the example's own method is swept, since the others are subjects themselves. */
  @Test
  public void everyChoiceRunsOrAsksForAFurtherSetting() {
    for (Option<?> option :
        subject.name().contains(" ") ? List.<Option<?>>of() : subject.trial().step().options()) {
      List<String> values =
          option.widget() instanceof Widget.Choices choices
              ? choices.choices().stream().map(Choice::id).toList()
              : option.widget() instanceof Widget.Toggle ? List.of("true", "false") : List.of();
      for (String value : values) {
        if (!subject.trial().settings().texts(option).contains(value)
            && !option.key().equals("method")
            && !needsFurtherSettings(subject.trial().with(option.flag(), value))) {
          Outcome out = subject.trial().with(option.flag(), value).run();
          assertTrue(
              option.flag() + " " + value,
              subject.readsTable() ? out.summary("rows") > 0 : out.table("summary").rows() == 1);
        }
      }
    }
  }

  /** Whether planning refuses, which it may only do by naming an option to set or to remove. */
  private static boolean needsFurtherSettings(Trial trial) {
    try {
      Runner.plan(trial.step(), Subject.call(trial));
      return false;
    } catch (RefusalException e) {
      assertTrue(
          e.getMessage(),
          trial.step().options().stream()
              .anyMatch(option -> e.getMessage().contains(option.flag())));
      return true;
    }
  }

  @Test
  public void anOutputIsTheSameWhicheverOthersAreWanted() {
    Trial trial = subject.trial();
    Result all = subject.plain().result();
    for (Port port :
        subject.name().contains(" ") ? List.of(Ports.SUMMARY) : trial.step().outputs()) {
      Result one =
          Runner.run(
              trial.step(),
              new Call(
                  trial.settings(),
                  trial.tables(),
                  trial.models(),
                  Progress.NONE,
                  port.name()::equals));
      assertEquals(
          port.name(),
          Frames.text(all.table(Ports.SUMMARY)),
          Frames.text(one.table(Ports.SUMMARY)));
      assertTrue(port.name(), one.has(port));
      if (port.kind() == Port.Kind.TABLE) {
        assertEquals(port.name(), Frames.text(all.table(port)), Frames.text(one.table(port)));
      } else if (port.kind() == Port.Kind.MODEL) {
        assertArrayEquals(ModelFile.write(all.model(port)), ModelFile.write(one.model(port)));
      }
    }
  }

  @Test
  public void aValueOutOfBoundsIsRefusedByName() {
    for (Option<?> option : subject.trial().step().options()) {
      if (subject.uses(option.key())
          && (option.widget() instanceof Widget.Whole
              || option.widget() instanceof Widget.Decimal)) {
        subject.trial().with(option.flag(), "NaN").assertRefused(option.flag());
        subject
            .trial()
            .with(option.flag(), option.widget() instanceof Widget.Whole ? "1e12" : "Inf")
            .assertRefused(option.flag());
      }
    }
  }
}
