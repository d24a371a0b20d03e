package org.capwright.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Lays out a {@link Report} for reading, with the keys as words. */
final class ReportText {
  private static final MathContext DIGITS = new MathContext(7);
  private static final Map<String, String> NAMES =
      Map.of("tGons", "T-gons", "gaussCurvature", "Gauss curvature");

  private ReportText() {}

  static List<String> lines(Report report) {
    List<String> lines = new ArrayList<>();
    for (var member : report.members().entrySet()) {
      if (member.getValue() instanceof JsonObject section) {
        lines.add("");
        lines.add(words(member.getKey()));
        section.asMap().forEach((key, value) -> addRow("  " + words(key), value, lines));
      } else {
        addRow(words(member.getKey()), member.getValue(), lines);
      }
    }
    return lines;
  }

  private static void addRow(String label, JsonElement value, List<String> lines) {
    if (value instanceof JsonArray items && !items.isEmpty() && items.get(0).isJsonObject()) {
      lines.add(row(label, Integer.toString(items.size())));
      addItems(items, lines);
    } else {
      lines.add(row(label, text(value)));
    }
  }

  /** The first member names an item. Items that agree in all the others share a line. */
  private static void addItems(JsonArray items, List<String> lines) {
    Map<List<String>, List<String>> namesByDetail = new LinkedHashMap<>();
    for (JsonElement item : items) {
      JsonObject members = item.getAsJsonObject().deepCopy();
      String kind = members.keySet().iterator().next();
      String name = text(members.remove(kind));
      String detail =
          members.entrySet().stream()
              .map(member -> words(member.getKey()) + ": " + text(member.getValue()))
              .collect(Collectors.joining("; "));
      namesByDetail.computeIfAbsent(List.of(kind, detail), key -> new ArrayList<>()).add(name);
    }
    namesByDetail.forEach(
        (shared, names) ->
            lines.add(
                "    " + shared.get(0) + " " + String.join(", ", names) + "; " + shared.get(1)));
  }

  private static String row(String label, String value) {
    return String.format(Locale.ROOT, "%-30s %s", label, value);
  }

  private static String words(String key) {
    return NAMES.getOrDefault(key, key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
  }

  private static String text(JsonElement value) {
    List<String> parts;
    if (value instanceof JsonObject object) {
      parts = object.entrySet().stream().map(m -> m.getKey() + ": " + text(m.getValue())).toList();
    } else if (value instanceof JsonArray array) {
      parts = array.asList().stream().map(ReportText::text).toList();
    } else if (value.isJsonNull()) {
      return "undefined";
    } else {
      return value.getAsJsonPrimitive().isNumber()
          ? number(value.getAsNumber())
          : value.getAsString();
    }
    String joined = String.join(", ", parts);
    return parts.isEmpty() ? "none" : value.isJsonArray() ? "(" + joined + ")" : joined;
  }

  private static String number(Number number) {
    if (!(number instanceof Double real)) {
      return number.toString();
    }
    BigDecimal rounded = new BigDecimal(real, DIGITS).stripTrailingZeros();
    return Math.abs(real) >= 1 && Math.abs(real) < 1e10
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }
}
