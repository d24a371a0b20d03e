package org.capwright.model;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A connected part of a document's control mesh, as it is in one state. */
public final class Body {
  private final int number;
  private final String name;
  private final int[] faces;
  private final BodySettings settings;

  private Body(int number, int[] faces, DocumentState state) {
    this.number = number;
    this.faces = faces;
    name = state.partNames().of(faces[0]);
    settings = state.bodySettings(faces[0]);
  }

  static List<Body> allIn(DocumentState state) {
    int[] parts = BodyTable.parts(state.content());
    var facesOf = new TreeMap<Integer, IntStream.Builder>();
    for (int face = 0; face < parts.length; face++) {
      facesOf.computeIfAbsent(parts[face], part -> IntStream.builder()).add(face);
    }
    return facesOf.entrySet().stream()
        .map(part -> new Body(part.getKey() + 1, part.getValue().build().toArray(), state))
        .toList();
  }

  /** Returns its name, or "Body 2" if it has none. */
  public String label() {
    return name.isEmpty() ? "Body " + number : name;
  }

  /** Returns its faces, in rising order. */
  public int[] faces() {
    return faces.clone();
  }

  /** Returns its colour and symmetry, and whether it is hidden or locked. */
  public BodySettings settings() {
    return settings;
  }

  int firstFace() {
    return faces[0];
  }
}
