package org.wearout.benchmarks.validation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.auto.service.AutoService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wearout.cli.csv.CsvHints;
import org.wearout.cli.csv.CsvTable;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.option.Settings;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.Table;
import org.wearout.steps.table.TextColumn;

/**
 * Feeds the parsers damaged input. Each must give a value or a refusal: never another exception,
 * and never a hang. The property {@code wearout.fuzz.seed} gives other inputs.
 */
@AutoService(Study.class)
public final class FuzzStudy implements Study {
  private static final int HANG_SECONDS = 30;
  private static final List<String> NUMBERS =
      List.of(
          "812",
          "1,123",
          "1.234,5",
          "-2.5e3",
          "1 234 567",
          "150 mm",
          "$1,200.50",
          "85°C",
          "Inf",
          "6\"");
  private static final List<String> DATES =
      List.of(
          "1999-05-24",
          "24.05.1999",
          "5/24/99 1:30 PM",
          "24 May 1999",
          "May-99",
          "1999",
          "199905",
          "36304",
          "1979/01/01 00:00:00+00",
          "2012-05-24T23:30:00Z",
          "19990524000000",
          "927504000000",
          "2005/06",
          "In service");
  private static final List<String> TABLES =
      List.of(
          "id,exit,event\nA,1.5,1\nB,2,0\n\"C, d\",30,1\nD,4,1\nE,5,0\nF,6,1\nTotal,48.5,4\n",
          "Pumps\r\n\r\nEXIT;event;x\r\nh;;mm\r\n1.234,5;TRUE;\"a\r\nb\"\r\n2,5;FALSE;ä\r\n7;TRUE;\r\n",
          "exit\tevent\tn\n1 h\t1\t2\n2 h\t\t5\nexit\tevent\tn\n3 h\t1\t1\nPrinted on 3 May\n");
  private static final List<String> LEARNERS =
      List.of(
          "survival-curve",
          "aft-regression covariates=x,g",
          "aft-regression covariates=x,g method=gehan replicates=20",
          "cox-regression covariates=x,g",
          "farrington-model covariates=x",
          "kernel-conditional-survival covariates=x at=1.5 bandwidth=1",
          "local-linear-survival",
          "acceleration-test stress=x useStress=1",
          "failure-rate-regression covariates=x count=event exposure=exit");
  private static final Map<String, String> WORKBOOK =
      new TreeMap<>(
          Map.of(
              "[Content_Types].xml",
              "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
              "xl/workbook.xml",
              "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='A' r:id='a'/></sheets></workbook>",
              "xl/_rels/workbook.xml.rels",
              "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>",
              "xl/styles.xml",
              "<styleSheet><numFmt numFmtId='164' formatCode='[h]:mm'/><cellXfs><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>",
              "xl/sheet.xml",
              "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>exit</t></is></c><c r='B1' t='inlineStr'><is><t>event</t></is></c></row>"
                  + "<row r='2'><c r='A2' s='1'><v>1.5</v></c><c r='B2' t='b'><v>1</v></c><c r='C2' s='0'><v>36304</v></c></row>"
                  + "<row r='3'><c r='A3' s='1'><f>1+1</f><v>2</v></c><c r='B3' t='b'><v>1</v></c></row></sheetData></worksheet>"));

  /** One input, and what is done with it. */
  private record Case(String input, Attempt attempt) {}

  private interface Attempt {
    void run() throws IOException;
  }

  @Override
  public String id() {
    return "fuzz";
  }

  @Override
  public void run(Sheet sheet) {
    SplittableRandom random = new SplittableRandom(Long.getLong("wearout.fuzz.seed", SEED));
    Mutations damage = new Mutations(random);
    List<String> faults = new ArrayList<>();
    sheet.table("Damaged input", "parser", "inputs", "read", "refused", "crashed or hung");
    try {
      Path file = Files.createTempFile("wearout-fuzz", "");
      file.toFile().deleteOnExit();
      fuzz(sheet, faults, "numbers", 30_000, () -> numbers(damage));
      fuzz(sheet, faults, "CSV", 8_000, () -> csv(damage, file));
      fuzz(sheet, faults, "workbook", 2_000, () -> workbook(damage, file));
      fuzz(sheet, faults, "dates", 15_000, () -> dates(damage));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Frame lives = lives(random);
    List<String> models =
        LEARNERS.stream()
            .map(learner -> run(learner, lives, Map.of()).model(Ports.MODEL))
            .map(model -> new String(ModelFile.write(model), UTF_8))
            .toList();
    fuzz(sheet, faults, "model file", 8_000, () -> model(damage.of(damage.oneOf(models)), lives));
    faults.forEach(sheet::note);
  }

  private static void fuzz(
      Sheet sheet, List<String> faults, String name, int count, Supplier<Case> cases) {
    Map<String, String> firstByPlace = new TreeMap<>();
    int read = 0;
    int refused = 0;
    for (int i = 0; i < count; i++) {
      Case next = cases.get();
      FutureTask<Boolean> task =
          new FutureTask<>(
              () -> {
                next.attempt().run();
                return true;
              });
      Thread thread = new Thread(task);
      thread.setDaemon(true);
      thread.start();
      try {
        task.get(HANG_SECONDS, TimeUnit.SECONDS);
        read++;
      } catch (ExecutionException e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        if (cause instanceof RefusalException) {
          refused++;
        } else {
          firstByPlace.putIfAbsent(
              cause.getClass().getName() + " at " + place(cause.getStackTrace()), next.input());
        }
      } catch (TimeoutException e) {
        // The thread cannot be stopped, so the remaining inputs count as failed.
        firstByPlace.put("A hang at " + place(thread.getStackTrace()), next.input());
        break;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    sheet.row(
        name,
        String.valueOf(count),
        String.valueOf(read),
        String.valueOf(refused),
        sheet.held(count - read - refused, 0, 0, 0));
    firstByPlace.forEach(
        (place, input) ->
            faults.add(name + ": " + place + "\n\n    " + input.replaceAll("\\s+", " ")));
  }

  private static List<StackTraceElement> place(StackTraceElement[] trace) {
    return Arrays.stream(trace)
        .filter(frame -> frame.getClassName().startsWith("org.wearout"))
        .limit(3)
        .toList();
  }

  /** Cells of one form, of which some are damaged. */
  private static List<String> cells(Mutations damage, List<String> forms) {
    String form = damage.oneOf(forms);
    return List.of(
        damage.of(form),
        damage.oneOf(List.of(form, damage.of(form))),
        damage.oneOf(List.of(form, form, "", damage.oneOf(forms))));
  }

  private static Case numbers(Mutations damage) {
    List<String> cells = cells(damage, NUMBERS);
    return new Case(Words.list(cells, 3), () -> Numbers.read(TextColumn.of("x", cells)));
  }

  private static Case dates(Mutations damage) {
    List<String> installed = cells(damage, DATES);
    List<String> failed = cells(damage, DATES);
    TextColumn text = TextColumn.of("installed", installed);
    double[] numbers = installed.stream().mapToDouble(Numbers::parse).toArray();
    Frame register =
        Frame.of(
            Arrays.stream(numbers).allMatch(Double::isFinite)
                ? NumberColumn.of("installed", numbers)
                : text,
            TextColumn.of("failed", failed));
    String command =
        "ltrc-builder installed=installed failed=failed windowStart=1990 windowEnd=2022 dateFormat="
            + damage.oneOf(List.of("auto", "day-first", "month-first", "year-first"));
    return new Case(
        command + " " + installed + " " + failed, () -> run(command, register, Map.of()));
  }

  private static Case csv(Mutations damage, Path file) {
    String text = damage.of(damage.oneOf(TABLES));
    byte[] bytes = text.getBytes(damage.oneOf(List.of(UTF_8, UTF_8, ISO_8859_1, UTF_16)));
    return new Case(
        text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t"),
        () -> analyse(Files.write(file, bytes)));
  }

  private static Case workbook(Mutations damage, Path file) {
    Map<String, String> parts = new TreeMap<>(WORKBOOK);
    String part = damage.oneOf(List.of("xl/sheet.xml", damage.oneOf(List.copyOf(parts.keySet()))));
    String damaged = parts.compute(part, (name, text) -> damage.of(String.valueOf(text)));
    return new Case(
        part + " " + damaged,
        () -> {
          try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : parts.entrySet()) {
              zip.putNextEntry(new ZipEntry(entry.getKey()));
              zip.write(entry.getValue().getBytes(UTF_8));
            }
          }
          analyse(file);
        });
  }

  private static void analyse(Path file) throws IOException {
    CsvTable table = CsvTable.open(file, CsvHints.NONE);
    try {
      run("survival-curve", table, Map.of());
    } finally {
      table.release();
    }
  }

  /** A model that is accepted must also predict. */
  private static Case model(String json, Frame lives) {
    return new Case(
        json,
        () -> {
          SurvivalModel model = ModelFile.read(new ByteArrayInputStream(json.getBytes(UTF_8)));
          run(
              "survival-predictor age=exit horizon=1",
              lives.select(new int[] {0, 1, 2}),
              Map.of(Ports.MODEL.name(), model));
        });
  }

  private static Frame lives(SplittableRandom random) {
    int size = 24;
    return Frame.of(
        NumberColumn.of("exit", random.doubles(size, 1, 10).toArray()),
        NumberColumn.of(
            "event", IntStream.range(0, size).mapToDouble(i -> i % 5 == 0 ? 0 : 1).toArray()),
        NumberColumn.of("x", IntStream.range(0, size).mapToDouble(i -> 1 + i % 3).toArray()),
        TextColumn.of(
            "g", IntStream.range(0, size).mapToObj(i -> i % 2 == 0 ? "a" : "b").toList()));
  }

  /** The command is a step's id, then settings as key=value. */
  private static Result run(String command, Table table, Map<String, SurvivalModel> models) {
    String[] words = command.split(" ", -1);
    Step step = Steps.byId(words[0]);
    Map<String, List<String>> values = new HashMap<>();
    Stream.of(words)
        .skip(1)
        .map(word -> word.split("=", 2))
        .forEach(pair -> values.put(pair[0], List.of(pair[1].split(",", -1))));
    Set<String> ports =
        models.isEmpty()
            ? Set.of(Ports.TABLE.name())
            : Set.of(Ports.TABLE.name(), Ports.MODEL.name());
    return Runner.run(
        step,
        new Call(
            Settings.typed(step.options(), values, ports),
            Map.of(Ports.TABLE.name(), table),
            models,
            Progress.NONE));
  }
}
