package org.wearout.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.wearout.core.RefusalException;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The entry point. The exit status is 0 on success, 2 for refused input and 1 for any other
 * failure.
 */
public final class Main {
  static final int REFUSED = 2;
  static final int FAILED = 1;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Every flag is text, so picocli need not load its converters for dates and SQL.
    System.setProperty("picocli.converters.excludes", ".*");
    System.exit(run(List.of(arguments), console(System.out), console(System.err)));
  }

  private static PrintWriter console(PrintStream stream) {
    return new PrintWriter(stream, true, Charset.defaultCharset());
  }

  /** Runs one command and returns its exit status. */
  public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
    try {
      dispatch(commands(arguments).parseArgs(arguments.toArray(String[]::new)), out, err);
      return 0;
    } catch (ParameterException e) {
      err.println("wearout: " + e.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
      err.println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
      return REFUSED;
    } catch (RefusalException e) {
      err.println("wearout: " + e.getMessage());
      return REFUSED;
    } catch (IOException | UncheckedIOException e) {
      err.println(
          "wearout: Reading or writing a file failed: "
              + (e instanceof IOException ? e : e.getCause()));
      return FAILED;
    } catch (OutOfMemoryError e) {
      err.println("wearout: " + Runner.outOfMemory("JAVA_OPTS=-Xmx%s"));
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Every command or, since each takes time to describe, just the step that is named first. */
  private static CommandLine commands(List<String> arguments) {
    CommandSpec root =
        CommandSpec.create()
            .name("wearout")
            .addOption(StepFlags.help())
            .addOption(
                OptionSpec.builder("--version")
                    .versionHelp(true)
                    .description("Shows the version.")
                    .build())
            .version(
                "Wearout "
                    + Objects.requireNonNullElse(
                        Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
    root.usageMessage()
        .width(100)
        .description("Lifetime analysis of CSV and .xlsx files. Each command is a KNIME node too.")
        .customSynopsis("wearout STEP --table FILE [--model FILE] --out DIR [--option value]...");
    root.addSubcommand(Demo.NAME, Demo.spec());
    List<Step> named =
        arguments.stream().limit(1).flatMap(word -> Steps.find(word).stream()).toList();
    (named.isEmpty() ? Steps.all() : named)
        .forEach(step -> root.addSubcommand(step.id(), StepFlags.spec(step)));
    return new CommandLine(root).setExpandAtFiles(false).setInterpolateVariables(false);
  }

  private static void dispatch(ParseResult parsed, PrintWriter out, PrintWriter err)
      throws IOException {
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      parsed.commandSpec().commandLine().printVersionHelp(out);
    } else if (!parsed.hasSubcommand()
        || parsed.isUsageHelpRequested()
        || command.isUsageHelpRequested()) {
      command.commandSpec().commandLine().usage(out);
    } else if (command.commandSpec().name().equals(Demo.NAME)) {
      Demo.run(command, out, err);
    } else {
      Job job = StepFlags.job(Steps.byId(command.commandSpec().name()), command);
      job.run(err);
      out.println(
          job.wanted().has(WantedFiles.REPORT)
              ? "Report: " + job.out().resolve(Job.REPORT)
              : "Outputs: " + job.out());
    }
  }
}
