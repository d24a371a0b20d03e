package org.capwright.model;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.capwright.mesh.edit.BodySymmetry;
import org.capwright.mesh.edit.Mirror;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.RecordWriter;

/** The {@code body}, {@code image} and {@code reference} records of the .capw format. */
final class BodyRecords {
  private static final Pattern SETTING =
      Pattern.compile(
          "colour-[0-9a-fA-F]{6}|mirror-[xyz]|radial-[xyz]-([2-9]|[1-9]\\d\\d?)|hidden|locked");

  private final NavigableMap<Integer, BodySettings> runs = new TreeMap<>();
  private final List<ReferenceImage> images = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();

  /**
   * A file in or below the document's folder is linked from there, so that the two can be moved
   * together.
   */
  static void write(DocumentState state, Path document, RecordWriter records) throws IOException {
    for (var run : state.bodyTable().runs().entrySet()) {
      records.begin("body").index(run.getKey());
      for (String word : words(run.getValue())) {
        records.word(word);
      }
      records.endRecord();
    }
    Path folder = document.toAbsolutePath().normalize().resolveSibling("");
    for (ReferenceImage image : state.images()) {
      records.begin("image").word(image.plane().name().toLowerCase(Locale.ROOT));
      records.number(image.across()).number(image.up()).number(image.width());
      records.word(link(image.file(), folder)).endRecord();
    }
    for (Reference reference : state.references()) {
      records.begin("reference").number(reference.scale());
      records.word(link(reference.file(), folder)).endRecord();
    }
  }

  void readBody(RecordReader records) {
    BodySettings settings = BodySettings.PLAIN;
    for (int at = 1; at < records.size(); at++) {
      Matcher word = SETTING.matcher(records.word(at));
      if (!word.matches()) {
        throw records.fault(
            "a body's setting must be colour-RRGGBB, hidden, locked, mirror-AXIS or radial-AXIS-SECTORS");
      }
      settings = with(settings, word.group().toUpperCase(Locale.ROOT).split("-"));
    }
    runs.put(records.index(0, Integer.MAX_VALUE), settings);
  }

  void readImage(RecordReader records, String document) {
    records.requireSize(5);
    ReferenceImage.Plane plane =
        Stream.of(ReferenceImage.Plane.values())
            .filter(any -> any.name().equalsIgnoreCase(records.word(0)))
            .findFirst()
            .orElseThrow(() -> records.fault("an image's plane must be xy, xz, yz or zy"));
    double[] place = {records.number(1), records.number(2), records.number(3)};
    Path file = file(records, records.word(4), document);
    images.add(new ReferenceImage(file, plane, place[0], place[1], place[2]));
  }

  void readReference(RecordReader records, String document) {
    records.requireSize(2);
    double scale = records.number(0);
    Path file = file(records, records.word(1), document);
    references.add(new Reference(file, scale));
  }

  DocumentState addedTo(DocumentState state) {
    var table = new BodyTable(runs);
    return state
        .withBodyTable(
            state.content().mesh().isPresent()
                ? table.carried(state.content(), face -> face)
                : BodyTable.ofColours(runs.keySet().stream().mapToInt(face -> face), table::at))
        .withLinks(new Links(images, references));
  }

  private static Path file(RecordReader records, String link, String document) {
    try {
      return Path.of(document).resolveSibling(link);
    } catch (InvalidPathException e) {
      throw records.fault(String.valueOf(e.getMessage()));
    }
  }

  private static String link(Path file, Path folder) {
    Path link = file.startsWith(folder) && !file.equals(folder) ? folder.relativize(file) : file;
    return link.toString().replace(File.separatorChar, '/');
  }

  private static BodySettings with(BodySettings settings, String[] word) {
    return switch (word[0]) {
      case "HIDDEN" -> settings.withHidden(true);
      case "LOCKED" -> settings.withLocked(true);
      case "COLOUR" -> settings.withColour(OptionalInt.of(Integer.parseInt(word[1], 16)));
      default ->
          settings.withSymmetry(
              Optional.of(
                  new BodySymmetry(
                      Mirror.valueOf(word[1]), word.length > 2 ? Integer.parseInt(word[2]) : 1)));
    };
  }

  private static List<String> words(BodySettings settings) {
    List<String> words = new ArrayList<>();
    settings.colour().ifPresent(rgb -> words.add("colour-%06x".formatted(rgb)));
    if (settings.isHidden()) {
      words.add("hidden");
    }
    if (settings.isLocked()) {
      words.add("locked");
    }
    settings
        .symmetry()
        .ifPresent(
            kind -> {
              String axis = kind.axis().name().toLowerCase(Locale.ROOT);
              words.add(
                  kind.isMirror() ? "mirror-" + axis : "radial-" + axis + "-" + kind.sectors());
            });
    return words;
  }
}
