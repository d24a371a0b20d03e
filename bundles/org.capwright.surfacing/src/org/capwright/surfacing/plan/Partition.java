package org.capwright.surfacing.plan;

import org.capwright.kernel.support.DisjointSets;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.refine.Corners;
import org.capwright.surfacing.refine.Place;

/**
 * Deals the control faces out to {@link Section}s. A face is <em>plain</em> if all its nodes are
 * regular, and then depends on no cap. The others form <em>islands</em>, joined at irregular nodes,
 * and no island's caps affect another's. A section takes the plain faces in one run of numbers, and
 * the islands that begin there.
 */
final class Partition {

  private final Topology control;
  private final boolean[] inIsland;
  private final int[] sectionOfFace;
  private final int[][] faces;

  Partition(Topology control, Corners corners, int length) {
    this.control = control;
    int count = control.faceCount();
    inIsland = new boolean[count];
    var islands = new DisjointSets(count);
    boolean[] isJoined = new boolean[control.nodeCount()];
    for (int corner = 0; corner < corners.count(); corner++) {
      if (!corners.isRegular(corner) && !isJoined[control.node(corner)]) {
        isJoined[control.node(corner)] = true;
        for (int at : corners.atNode(corner)) {
          inIsland[control.face(at)] = true;
          islands.join(control.face(at), control.face(corner));
        }
      }
    }
    sectionOfFace = new int[count];
    int[] sizes = new int[(count + length - 1) / length];
    for (int run = 0; run < sizes.length; run++) {
      for (int face = run * length; face < Math.min(count, (run + 1) * length); face++) {
        sectionOfFace[face] = run;
        if (inIsland[face]) {
          sectionOfFace[face] = sectionOfFace[islands.find(face)];
        }
        sizes[sectionOfFace[face]]++;
      }
    }
    faces = new int[sizes.length][];
    for (int section = 0; section < sizes.length; section++) {
      faces[section] = new int[sizes[section]];
    }
    for (int face = count - 1; face >= 0; face--) {
      faces[sectionOfFace[face]][--sizes[sectionOfFace[face]]] = face;
    }
  }

  int sectionCount() {
    return faces.length;
  }

  /** Returns a section's faces in ascending order. Callers must not write to the array. */
  int[] faces(int section) {
    return faces[section];
  }

  int sectionOf(int face) {
    return sectionOfFace[face];
  }

  /** Returns the section that holds the cap at a place. */
  int sectionOf(Place place) {
    return sectionOf(
        place.node() < 0 ? place.face() : control.face(control.nodeCorner(place.node())));
  }

  /** Takes a face of the base mesh; the parts that a split has added are not plain. */
  boolean isPlain(int face) {
    return face < inIsland.length && !inIsland[face];
  }
}
