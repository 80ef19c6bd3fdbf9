package org.wearout.steps.node;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wearout.steps.Step;
import org.wearout.steps.option.Option;

/** Puts a step's messages, which serve the command line too, into a dialog's words. */
public record Wording(Step step) {
  /** Flags in brackets, or one that stands alone. Neither matches a style sheet's variables. */
  private static final Pattern FLAG =
      Pattern.compile(" \\((--[a-z][^()]*)\\)|(?<= )(--[a-z][a-z0-9-]*+)(?!:\\S|: [^;{}\\n]*[;}])");

  /** A message, or a whole page, without flags. It says where a dialog hides an option. */
  public String plain(String text) {
    return FLAG.matcher(text)
        .replaceAll(flag -> Matcher.quoteReplacement(instead(flag.group(1), flag.group())));
  }

  private String instead(@Nullable String bracketed, String found) {
    String flag = bracketed == null ? found : bracketed;
    Optional<Option<?>> option =
        step.options().stream().filter(own -> own.flag().equals(flag)).findFirst();
    if (bracketed == null) {
      return option.map(Option::label).orElse(found);
    }
    return option.filter(Option::advanced).isPresent() ? " (an advanced setting)" : "";
  }
}
