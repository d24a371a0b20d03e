package org.capwright.ui.support;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The text that users see. It is looked up in the messages.properties of the caller's package,
 * which a fragment can translate. {0}, {1} and so on stand for the values; nothing else is special,
 * not even an apostrophe.
 */
public final class Texts {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private Texts() {}

  /** Returns the text with a key. */
  public static String get(String key, @Nullable Object... values) {
    return fill(STACK.getCallerClass(), key, values);
  }

  /** Returns the text with the key KEY.one or KEY.other, in which {0} is the count. */
  public static String count(String key, int count) {
    return fill(STACK.getCallerClass(), key + (count == 1 ? ".one" : ".other"), count);
  }

  /**
   * Translates a label, a choice, a title or a step's name that a library gives in English. Its key
   * is made of its words, as in Term.Faces_around; without such a key it stays as it is.
   */
  public static String term(String english) {
    String key = "Term." + english.replace(' ', '_');
    ResourceBundle terms = messages(Texts.class);
    return terms.containsKey(key) ? terms.getString(key) : english;
  }

  private static ResourceBundle messages(Class<?> caller) {
    return ResourceBundle.getBundle(
        caller.getPackageName() + ".messages", Locale.getDefault(), caller.getClassLoader());
  }

  private static String fill(Class<?> caller, String key, @Nullable Object... values) {
    return PLACEHOLDER
        .matcher(messages(caller).getString(key))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(found.group(1))])));
  }
}
