package org.capwright.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.surfacing.scheme.Content;

/** The settings of the bodies, by the first face of each run of faces that share them. */
record BodyTable(NavigableMap<Integer, BodySettings> runs) {
  static final BodyTable NONE = new BodyTable(new TreeMap<>());

  /** Gives each connected part the settings of its first face that has any. */
  static BodyTable of(Content content, IntFunction<BodySettings> ofFace) {
    int[] parts = parts(content);
    Map<Integer, BodySettings> ofPart = new HashMap<>();
    for (int face = 0; face < parts.length; face++) {
      BodySettings settings = ofFace.apply(face);
      if (!settings.equals(BodySettings.PLAIN)) {
        ofPart.putIfAbsent(parts[face], settings);
      }
    }
    var runs = new TreeMap<Integer, BodySettings>();
    BodySettings last = BodySettings.PLAIN;
    for (int face = 0; face < parts.length; face++) {
      BodySettings settings = ofPart.getOrDefault(parts[face], BodySettings.PLAIN);
      if (!settings.equals(last)) {
        runs.put(face, settings);
        last = settings;
      }
    }
    return new BodyTable(runs);
  }

  /** Content without a mesh has no bodies, but its faces keep colours from those on. */
  static BodyTable ofColours(IntStream faces, IntFunction<BodySettings> ofFace) {
    var runs = new TreeMap<Integer, BodySettings>();
    var table = new BodyTable(runs);
    for (int face : faces.toArray()) {
      BodySettings coloured = BodySettings.PLAIN.withColour(ofFace.apply(face).colour());
      if (!coloured.equals(table.at(face))) {
        runs.put(face, coloured);
      }
    }
    return table;
  }

  /** Returns the part of each face. Only a control mesh has bodies. */
  static int[] parts(Content content) {
    return content.controlMesh().map(mesh -> mesh.topology().parts()).orElse(new int[0]);
  }

  BodySettings at(int face) {
    Map.Entry<Integer, BodySettings> run = runs.floorEntry(face);
    return run == null ? BodySettings.PLAIN : run.getValue();
  }

  boolean any(Predicate<BodySettings> test) {
    return runs.values().stream().anyMatch(test);
  }

  boolean hasSymmetry() {
    return any(settings -> settings.symmetry().isPresent());
  }

  /** Returns the table for content whose faces came from those of this one, or from none. */
  BodyTable carried(Content content, IntUnaryOperator sourceFace) {
    return runs.isEmpty() ? this : of(content, face -> at(sourceFace.applyAsInt(face)));
  }

  /**
   * Conversions and the schemes' own edits keep the parts in their order, if not their symmetry.
   */
  BodyTable afterReplacing(DocumentState old, Content next) {
    if (runs.isEmpty() || next.controlMesh().equals(old.content().controlMesh())) {
      return this;
    }
    List<Body> bodies = old.bodies();
    int[] parts = parts(next);
    return of(
        next,
        face ->
            parts[face] < bodies.size()
                ? bodies.get(parts[face]).settings().withSymmetry(Optional.empty())
                : BodySettings.PLAIN);
  }

  BodyTable changed(Content content, List<Body> bodies, UnaryOperator<BodySettings> change) {
    var chosen = new BitSet();
    bodies.forEach(body -> IntStream.of(body.faces()).forEach(chosen::set));
    return of(content, face -> chosen.get(face) ? change.apply(at(face)) : at(face));
  }
}
