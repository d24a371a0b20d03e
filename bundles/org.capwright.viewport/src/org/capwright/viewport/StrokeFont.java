package org.capwright.viewport;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Lettering in single strokes, as on a drawing. It needs no font and no display to be there. */
final class StrokeFont {
  /** The height of digits and capitals, in points, which are also the glyphs' unit. */
  static final double HEIGHT = 10;

  private static final double GAP = 3;
  private static final int CURVE_SEGMENTS = 4;
  private static final Map<Character, Glyph> GLYPHS = read();

  private StrokeFont() {}

  /** Returns a text if there are glyphs for all of it, and else a substitute. */
  static String orElse(String text, String substitute) {
    return plain(text)
            .chars()
            .allMatch(letter -> letter == ' ' || GLYPHS.containsKey((char) letter))
        ? text
        : substitute;
  }

  static double width(String text) {
    return plain(text).chars().mapToDouble(letter -> glyph((char) letter).width + GAP).sum() - GAP;
  }

  static List<Outline> strokes(String text, double left, double baseline) {
    var strokes = new ArrayList<Outline>();
    double x = left;
    for (char letter : plain(text).toCharArray()) {
      Glyph glyph = glyph(letter);
      for (List<Vector3dc> stroke : glyph.strokes) {
        var points = new ArrayList<Vector3dc>();
        for (Vector3dc point : stroke) {
          points.add(new Vector3d(x + point.x(), baseline - point.y(), 0));
        }
        strokes.add(new Outline(points));
      }
      x += glyph.width + GAP;
    }
    return strokes;
  }

  /** Takes the accents off letters, as there are no glyphs with them. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  private static Glyph glyph(char letter) {
    return GLYPHS.getOrDefault(letter, new Glyph(1, List.of()));
  }

  private static Map<Character, Glyph> read() {
    var glyphs = new HashMap<Character, Glyph>();
    for (String line : Resources.text("glyphs.txt").lines().toList()) {
      if (!line.startsWith("#")) {
        var strokes = new ArrayList<List<Vector3dc>>();
        for (String stroke : line.substring(2).split(" \\| ")) {
          strokes.add(flatten(stroke.split(" ")));
        }
        double width =
            strokes.stream().flatMap(List::stream).mapToDouble(Vector3dc::x).max().orElse(0);
        glyphs.put(line.charAt(0), new Glyph(Math.ceil(width), strokes));
      }
    }
    return glyphs;
  }

  private static List<Vector3dc> flatten(String[] words) {
    var points = new ArrayList<Vector3dc>();
    for (int k = 0; k < words.length; k++) {
      if (words[k].startsWith("~")) {
        Vector3dc from = points.get(points.size() - 1);
        Vector3d control = point(words[k].substring(1));
        for (int step = 1; step < CURVE_SEGMENTS; step++) {
          double t = (double) step / CURVE_SEGMENTS;
          points.add(
              new Vector3d(from)
                  .lerp(control, t)
                  .lerp(point(words[k + 1]).lerp(control, 1 - t), t));
        }
      } else {
        points.add(point(words[k]));
      }
    }
    return points;
  }

  private static Vector3d point(String word) {
    String[] parts = word.split(",");
    return new Vector3d(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), 0);
  }

  private record Glyph(double width, List<List<Vector3dc>> strokes) {}
}
