package org.capwright.ui.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.capwright.model.Extensions;
import org.capwright.surfacing.ConstructionInfo;

/**
 * Turns the messages of the libraries, which the command line shares, into the workbench's words.
 */
public final class Wording {
  /** A message names a flag only in brackets, after saying the same in words. */
  private static final Pattern FLAG = Pattern.compile(" \\(--[a-z][^()]*\\)");

  /** An id without a hyphen may be a plain word, and one in a file's name must stay. */
  private static final Pattern ID =
      Pattern.compile("(?<![^\\s(])[a-z\\d]+(-[a-z\\d]+)+(?=[.,:;)]?(\\s|$))");

  private Wording() {}

  /** Drops the flags from a message, and calls constructions by their labels. */
  public static String of(String message) {
    return ID.matcher(FLAG.matcher(message).replaceAll(""))
        .replaceAll(
            found -> {
              String label = construction(found.group());
              return Matcher.quoteReplacement(
                  label.equals(found.group()) ? label : Texts.get("Wording.quoted", label));
            });
  }

  /** Returns the label of a construction, or its id if it is not installed. */
  public static String construction(String id) {
    return Extensions.installed().surfacer().constructions().stream()
        .filter(info -> info.id().equals(id))
        .map(ConstructionInfo::label)
        .findFirst()
        .orElse(id);
  }
}
