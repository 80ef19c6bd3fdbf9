package org.wearout.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearout.cli.csv.CsvHints;
import org.wearout.cli.csv.CsvText;
import org.wearout.cli.csv.SheetChoice;
import org.wearout.core.RefusalException;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Step;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;
import org.wearout.steps.report.Words;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * A step's flags and help, derived from its ports and options, and the job that typed flags ask
 * for.
 */
final class StepFlags {
  static final String OUT = "--out";
  private static final String ENCODING = "--encoding";
  private static final String DELIMITER = "--delimiter";
  private static final String DECIMAL = "--decimal-mark";

  private StepFlags() {}

  static CommandSpec spec(Step step) {
    CommandSpec spec = CommandSpec.create().name(step.id());
    spec.usageMessage()
        .width(100)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(28)
        .description(literal(step.purpose() + "\n\n" + step.help() + "\n").split("\n", -1))
        .footerHeading("%nFiles written in DIR:%n")
        .footer(
            Stream.concat(
                    step.outputs().stream()
                        .map(port -> "  " + Job.fileName(port) + ": " + literal(port.help())),
                    Stream.of("  " + Job.REPORT + ": The findings, charts and tables as one page."))
                .toArray(String[]::new));
    for (Port port : step.inputs()) {
      spec.addOption(
          flag("--" + port.name(), "FILE", port.help()).required(!port.optional()).build());
    }
    spec.addOption(
        flag(OUT, "DIR", "The folder for the outputs. It is made if need be.")
            .required(true)
            .build());
    spec.addOption(
        flag(
                WantedFiles.FLAG,
                "A,B",
                "The files to write, such as summary,report. The others are not computed. Default: all.")
            .build());
    for (Option<?> option : step.options()) {
      OptionSpec.Builder flag = flag(option.flag(), placeholder(option.widget()), describe(option));
      spec.addOption(
          (option.widget() instanceof Widget.Toggle
                  ? flag.arity("0..1").fallbackValue("true")
                  : flag)
              .build());
    }
    spec.addOption(
        flag(
                ENCODING,
                "NAME",
                "The encoding of the CSV files, such as windows-1250, if it is not found rightly.")
            .build());
    spec.addOption(
        flag(
                DELIMITER,
                "CHAR",
                "What divides their columns (a character, or tab), if it is not found rightly.")
            .build());
    spec.addOption(
        flag(DECIMAL, "MARK", "Their decimal mark, point or comma, if the numbers leave it open.")
            .build());
    for (Port port : tables(step)) {
      spec.addOption(
          flag(
                  sheetFlag(port),
                  "NAME",
                  "The sheet to read, by name or number, if --"
                      + port.name()
                      + " is an .xlsx workbook with several.")
              .build());
    }
    return spec.addOption(help());
  }

  private static List<Port> tables(Step step) {
    return step.inputs().stream().filter(port -> port.kind() == Port.Kind.TABLE).toList();
  }

  private static String sheetFlag(Port port) {
    return port.name().equals(Ports.TABLE.name())
        ? SheetChoice.NONE.flag()
        : "--" + port.name() + "-sheet";
  }

  static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Shows this help.")
        .build();
  }

  static OptionSpec.Builder flag(String name, String placeholder, String help) {
    return OptionSpec.builder(name)
        .type(String.class)
        .paramLabel(placeholder)
        .description(help.split("\n", -1));
  }

  private static String literal(String text) {
    return text.replace("%", "%%");
  }

  private static String placeholder(Widget widget) {
    if (widget instanceof Widget.Columns picker) {
      return picker.several() ? "A,B" : "COLUMN";
    }
    if (widget instanceof Widget.Decimal || widget instanceof Widget.Whole) {
      return "NUMBER";
    }
    return widget instanceof Widget.Choices
        ? "CHOICE"
        : widget instanceof Widget.Toggle ? "true|false" : "TEXT";
  }

  /** An option's help with its default, when it applies, and its choices one to a line. */
  static String describe(Option<?> option) {
    StringBuilder text = new StringBuilder(option.help());
    String fallback = String.join(",", option.fallback());
    if (!fallback.isEmpty()) {
      text.append(" Default: ").append(fallback).append('.');
    }
    if (!option.conditions().isEmpty()) {
      text.append(
          option.conditions().stream()
              .map(Settings::describe)
              .collect(Collectors.joining(" and ", " Applies ", ".")));
    }
    if (option.widget() instanceof Widget.Choices choices) {
      choices
          .choices()
          .forEach(
              choice -> text.append('\n').append(choice.id()).append(": ").append(choice.help()));
    }
    return text.toString();
  }

  static Job job(Step step, ParseResult parsed) {
    Map<String, Path> inputs = new LinkedHashMap<>();
    step.inputs()
        .forEach(
            port ->
                value(parsed, "--" + port.name())
                    .ifPresent(file -> inputs.put(port.name(), path(file))));
    Map<String, List<String>> typed = new HashMap<>();
    for (Option<?> option : step.options()) {
      boolean several = option.widget() instanceof Widget.Columns picker && picker.several();
      value(parsed, option.flag())
          .ifPresent(
              text -> typed.put(option.key(), several ? CsvText.names(text) : List.of(text)));
    }
    CsvHints hints =
        CsvHints.of(value(parsed, ENCODING), value(parsed, DELIMITER), value(parsed, DECIMAL));
    Map<String, SheetChoice> sheets = new HashMap<>();
    for (Port port : tables(step)) {
      Optional<String> sheet = value(parsed, sheetFlag(port));
      if (sheet.isPresent() && !inputs.containsKey(port.name())) {
        throw new RefusalException(sheetFlag(port) + " applies only with --" + port.name() + ".");
      }
      sheets.put(port.name(), new SheetChoice(sheetFlag(port), sheet));
    }
    return new Job(
        step,
        Settings.typed(step.options(), typed, inputs.keySet()),
        inputs,
        hints,
        sheets,
        path(value(parsed, OUT).orElseThrow()),
        WantedFiles.of(step, value(parsed, WantedFiles.FLAG)));
  }

  static Optional<String> value(ParseResult parsed, String flag) {
    return parsed.hasMatchedOption(flag)
        ? Optional.of(parsed.matchedOption(flag).<String>getValue())
        : Optional.empty();
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (java.nio.file.InvalidPathException e) {
      throw new RefusalException(
          Words.quote(text) + " is not a usable file name here: " + e.getReason() + ".", e);
    }
  }
}
