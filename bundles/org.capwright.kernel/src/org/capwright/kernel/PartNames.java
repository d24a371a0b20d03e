package org.capwright.kernel;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The names of a model's parts, looked up by the control faces that {@link Surface#face} gives.
 * Parts may share a name, and the empty name stands for none. Immutable.
 *
 * <p>A name is one line of any text. Control characters in it become blanks, and blanks at its ends
 * and all beyond {@link #LONGEST} characters are dropped.
 */
public final class PartNames {
  /** No part has a name. */
  public static final PartNames NONE = new PartNames(new TreeMap<>());

  /** The most characters that a name has. */
  public static final int LONGEST = 255;

  private static final Pattern NOT_TEXT = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private final NavigableMap<Integer, String> runs;

  private PartNames(NavigableMap<Integer, String> runs) {
    this.runs = runs;
  }

  /** Takes the name of each face. */
  public static PartNames ofFaces(List<String> names) {
    return ofFaces(names.size(), names::get);
  }

  /** Takes the name of each of some faces. */
  public static PartNames ofFaces(int faceCount, IntFunction<String> names) {
    var runs = new TreeMap<Integer, String>();
    String last = "";
    for (int face = 0; face < faceCount; face++) {
      String name = names.apply(face);
      if (!name.equals(last)) {
        runs.put(face, name);
        last = name;
      }
    }
    return ofRuns(runs);
  }

  /** Takes the first face of each run of faces with one name. The last run has no end. */
  public static PartNames ofRuns(Map<Integer, String> starts) {
    var runs = new TreeMap<Integer, String>();
    String last = "";
    for (var start : new TreeMap<>(starts).entrySet()) {
      String name = clean(start.getValue());
      if (!name.equals(last)) {
        runs.put(start.getKey(), name);
        last = name;
      }
    }
    return new PartNames(runs);
  }

  /** Returns the name of the part that holds a face, or the empty text. */
  public String of(int face) {
    Map.Entry<Integer, String> run = runs.floorEntry(face);
    return run == null ? "" : run.getValue();
  }

  /** Returns the faces at which the name changes, as for {@link #ofRuns}. */
  public SortedMap<Integer, String> runs() {
    return Collections.unmodifiableSortedMap(runs);
  }

  /** Returns each name once, in the order of the faces. */
  public List<String> all() {
    return runs.values().stream().filter(name -> !name.isEmpty()).distinct().toList();
  }

  /**
   * Gives all faces of a part the name that most of its named faces have, or in a tie the first.
   *
   * @param parts the part of each face
   */
  public PartNames byPart(int[] parts) {
    if (runs.isEmpty()) {
      return this;
    }
    Map<Integer, Map<String, Integer>> votes = new HashMap<>();
    for (int face = 0; face < parts.length; face++) {
      String name = of(face);
      if (!name.isEmpty()) {
        votes
            .computeIfAbsent(parts[face], part -> new LinkedHashMap<>())
            .merge(name, 1, Integer::sum);
      }
    }
    Map<Integer, String> winners = new HashMap<>();
    votes.forEach(
        (part, counts) ->
            winners.put(
                part, Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
    return ofFaces(parts.length, face -> winners.getOrDefault(parts[face], ""));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof PartNames other && runs.equals(other.runs);
  }

  @Override
  public int hashCode() {
    return runs.hashCode();
  }

  @Override
  public String toString() {
    return runs.toString();
  }

  private static String clean(String name) {
    int[] kept =
        NOT_TEXT.matcher(name).replaceAll(" ").strip().codePoints().limit(LONGEST).toArray();
    return new String(kept, 0, kept.length).strip();
  }
}
