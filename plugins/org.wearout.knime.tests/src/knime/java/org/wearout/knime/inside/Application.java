package org.wearout.knime.inside;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/**
 * The Equinox application: {@code test RESULT_FILE NAME_PATTERN CLASSES}, {@code remake NAME...},
 * {@code dialogs GUIDE...}, {@code weibull ROWS new|every}, {@code cox ROWS new|every} or {@code
 * cancel ROWS STEP...}.
 */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws Exception {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    LoggedErrors.listen();
    List<String> words = List.of(arguments).subList(1, arguments.length);
    switch (arguments[0]) {
      case "remake" -> Library.remake(words);
      case "dialogs" -> GuideDialogs.keep(words);
      case "weibull" -> LargeJob.weibull(Integer.parseInt(words.get(0)), words.contains("every"));
      case "cox" -> LargeJob.cox(Integer.parseInt(words.get(0)), words.contains("every"));
      case "cancel" ->
          Cancelling.print(Integer.parseInt(words.get(0)), words.subList(1, words.size()));
      default ->
          test(Path.of(arguments[1]), Pattern.compile(arguments[2]), arguments[3].split(",", -1));
    }
    return EXIT_OK;
  }

  private static void test(Path file, Pattern names, String[] classes) throws Exception {
    Outcomes outcomes = new Outcomes();
    JUnitCore junit = new JUnitCore();
    junit.addListener(outcomes);
    for (String name : classes) {
      Request request =
          Request.aClass(Class.forName(Application.class.getPackageName() + "." + name));
      Matching filter = new Matching(names);
      if (filter.shouldRun(request.getRunner().getDescription())) {
        junit.run(request.filterWith(filter));
      }
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      outcomes.byName.store(out, null);
    }
  }

  private static String name(Description test) {
    return test.getClassName().replaceAll(".*\\.", "") + "." + test.getMethodName();
  }

  @Override
  public void stop() {}

  private static final class Matching extends Filter {
    private final Pattern names;

    Matching(Pattern names) {
      this.names = names;
    }

    @Override
    public boolean shouldRun(Description test) {
      return test.isTest()
          ? names.matcher(name(test)).find()
          : test.getChildren().stream().anyMatch(this::shouldRun);
    }

    @Override
    public String describe() {
      return names.pattern();
    }
  }

  private static final class Outcomes extends RunListener {
    private final Properties byName = new Properties();
    private long started;

    @Override
    public void testStarted(Description test) {
      started = System.nanoTime();
    }

    @Override
    public void testFailure(Failure failure) {
      byName.merge(
          name(failure.getDescription()),
          "failed\n" + failure.getTrace(),
          (first, next) -> first + "\n" + next);
    }

    @Override
    public void testAssumptionFailure(Failure failure) {
      byName.put(name(failure.getDescription()), "skipped\n" + failure.getMessage());
    }

    @Override
    public void testFinished(Description test) {
      byName.putIfAbsent(name(test), "passed");
      System.out.printf(
          Locale.ROOT, "%6.2f s %s%n", (System.nanoTime() - started) / 1e9, name(test));
    }
  }
}
