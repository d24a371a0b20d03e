package org.capwright.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the connected parts of a surface bound. An open part is a sheet. A closed part that lies
 * inside a solid and faces the other way is a <em>void</em> of that solid; every other closed part
 * is a solid, whichever way it faces. So an island in a void is a solid again, at any depth. A part
 * that crosses another does not lie inside it.
 *
 * <p>Parts are numbered as {@link SurfaceParts} does, by their first patches.
 */
public final class Bodies {
  private static final int NONE = -1;

  private final int[] parts;
  private final int[] firstPatches;
  private final boolean[] closed;
  private final boolean[] inwards;
  private final int[] containers;
  private final boolean[] voids;
  private final Map<Integer, List<Integer>> voidsOfSolids = new HashMap<>();
  private final Surface surface;

  private Bodies(Surface surface, Progress progress) {
    surface.patches().ifPresent(own -> own.layout().seams(progress.part(0, 0.5)));
    this.surface = surface;
    // One open piece bounds nothing, so its shape does not matter.
    var form =
        surface instanceof TriangularSurface ? new PatchForm(surface, 0) : new PatchForm(surface);
    int count = form.parts.count();
    parts = new int[surface.patchCount()];
    firstPatches = new int[count];
    for (int patch = parts.length - 1; patch >= 0; patch--) {
      parts[patch] = form.partOfOwn(patch);
      firstPatches[parts[patch]] = patch;
    }
    closed = new boolean[count];
    inwards = new boolean[count];
    containers = new int[count];
    var nesting = new Nesting(form, progress.part(0.5, 1));
    for (int part = 0; part < count; part++) {
      nesting.reach(part);
      closed[part] = form.parts.isClosed(part);
      inwards[part] = closed[part] && nesting.volume(part) < 0;
      containers[part] = nesting.containerOf(part).orElse(NONE);
    }
    voids = new boolean[count];
    for (int part = 0; part < count; part++) {
      // Going outwards, voids and their solids alternate for as long as the facing does.
      for (int at = part; facesItsContainer(at); at = containers[at]) {
        voids[part] = !voids[part];
      }
      if (voids[part]) {
        voidsOfSolids.computeIfAbsent(containers[part], solid -> new ArrayList<>()).add(part);
      }
    }
  }

  /** Works out the bodies of any surface as it is now. */
  public static Bodies of(Surface surface, Progress progress) {
    return new Bodies(surface, progress);
  }

  /** Returns the number of parts: sheets, solids and voids. */
  public int partCount() {
    return closed.length;
  }

  /** Returns the part that a patch belongs to. */
  public int partOf(int patch) {
    return parts[patch];
  }

  /** Returns the control face of a part's first patch. */
  public int firstFace(int part) {
    return surface.face(firstPatches[part]);
  }

  /** Tells whether a part is the outer wall of a solid. */
  public boolean isSolid(int part) {
    return closed[part] && !voids[part];
  }

  /** Tells whether a part is the wall of a cavity. */
  public boolean isVoid(int part) {
    return voids[part];
  }

  /** Returns the solid that a void is in; for any other part, the part itself. */
  public int bodyOf(int part) {
    return voids[part] ? containers[part] : part;
  }

  /** Returns the smallest closed part around a closed part, if there is one. */
  public OptionalInt containerOf(int part) {
    return containers[part] == NONE ? OptionalInt.empty() : OptionalInt.of(containers[part]);
  }

  /** Returns the voids of a solid, in ascending order; any other part has none. */
  public List<Integer> voidsOf(int part) {
    return List.copyOf(voidsOfSolids.getOrDefault(part, List.of()));
  }

  /** Tells whether a closed part's normals point into the space that it encloses. */
  public boolean facesInwards(int part) {
    return inwards[part];
  }

  /** Tells whether a part's normals point into the material, so that an export must turn them. */
  public boolean facesMaterial(int part) {
    return inwards[part] != voids[part];
  }

  /** Returns the solids that lie in the material of another, because they face the same way. */
  public List<Integer> embeddedSolids() {
    List<Integer> embedded = new ArrayList<>();
    for (int part = 0; part < partCount(); part++) {
      if (isSolid(part) && containers[part] != NONE && isSolid(containers[part])) {
        embedded.add(part);
      }
    }
    return embedded;
  }

  /** Says in a clause that there are {@link #embeddedSolids}, if there are any. */
  public Optional<String> warning() {
    List<Integer> embedded = embeddedSolids();
    if (embedded.isEmpty()) {
      return Optional.empty();
    }
    int part = embedded.get(0);
    return Optional.of(
        "the part with face "
            + (firstFace(part) + 1)
            + " lies inside the part with face "
            + (firstFace(containers[part]) + 1)
            + " and faces the same way, so it stays a body and is no cavity"
            + (embedded.size() == 1 ? "" : ", like " + (embedded.size() - 1) + " more"));
  }

  private boolean facesItsContainer(int part) {
    return containers[part] != NONE && inwards[part] != inwards[containers[part]];
  }
}
