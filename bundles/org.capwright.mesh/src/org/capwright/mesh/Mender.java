package org.capwright.mesh;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.MendedMesh.Repair;

/** Makes an oriented manifold of faces, where they have one sensible reading. */
final class Mender {
  private final double[] positions;
  private final List<int[]> faces = new ArrayList<>();

  /** The number that each face had in the input. */
  private final IntList origins = new IntList();

  private final IntList sources = new IntList();
  private final List<Repair> repairs = new ArrayList<>();

  private Mender(double[] positions) {
    this.positions = positions;
    IntStream.range(0, positions.length / 3).forEach(sources::add);
  }

  static MendedMesh mend(double[] positions, int[] faceStarts, int[] nodes) {
    var mender = new Mender(positions);
    mender.clean(faceStarts, nodes);
    mender.orient();
    return mender.result(mender.separateFans());
  }

  private void clean(int[] faceStarts, int[] nodes) {
    var shortened = new IntList();
    var collapsed = new IntList();
    var duplicates = new IntList();
    Set<IntBuffer> seen = new HashSet<>();
    for (int face = 0; face + 1 < faceStarts.length; face++) {
      int[] given = Arrays.copyOfRange(nodes, faceStarts[face], faceStarts[face + 1]);
      TopologyLinker.requireNodes(face, given, 0, given.length, sources.size());
      int[] kept = withoutRepeats(given);
      if (kept.length < 3) {
        collapsed.add(face);
      } else if (!seen.add(IntBuffer.wrap(canonical(kept)))) {
        duplicates.add(face);
      } else {
        requireDistinct(face, kept);
        faces.add(kept);
        origins.add(face);
        if (kept.length < given.length) {
          shortened.add(face);
        }
      }
    }
    if (faces.isEmpty()) {
      throw TopologyLinker.fault(0, "no face has three different nodes; export the mesh again");
    }
    report(shortened, "dropped repeated nodes from %s", "face");
    report(collapsed, "removed %s that repeated nodes leave without area", "face");
    report(duplicates, "removed %s", "duplicate face");
  }

  /** Drops a node that follows itself, and a spike that goes out to a node and straight back. */
  private static int[] withoutRepeats(int[] face) {
    int[] kept = new int[face.length];
    int end = 0;
    for (int node : face) {
      if (end >= 2 && kept[end - 2] == node) {
        end--;
      } else if (end == 0 || kept[end - 1] != node) {
        kept[end++] = node;
      }
    }
    int start = 0;
    while (end - start >= 3) {
      if (kept[end - 1] == kept[start] || kept[end - 2] == kept[start]) {
        end--;
      } else if (kept[end - 1] == kept[start + 1]) {
        start++;
      } else {
        break;
      }
    }
    return Arrays.copyOfRange(kept, start, end);
  }

  /** Returns the same nodes wherever the face starts and whichever way it runs. */
  private static int[] canonical(int[] face) {
    int size = face.length;
    int first = IntStream.range(0, size).reduce(0, (a, b) -> face[b] < face[a] ? b : a);
    int step = face[(first + 1) % size] < face[(first + size - 1) % size] ? 1 : -1;
    return IntStream.range(0, size).map(k -> face[(first + size + step * k) % size]).toArray();
  }

  private static void requireDistinct(int face, int[] nodes) {
    int[] sorted = nodes.clone();
    Arrays.sort(sorted);
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] == sorted[k - 1]) {
        throw TopologyLinker.fault(
            face,
            "face %d passes node %d twice, so it may be two faces or have a hole; split it there",
            face,
            sorted[k]);
      }
    }
  }

  /** Face f has the front 2f and the back 2f + 1. In each part, the commoner side is the front. */
  private void orient() {
    var polygons = new Polygons(faces);
    int[] mates = polygons.mates();
    var sides = new DisjointSets(2 * faces.size());
    for (int corner = 0; corner < mates.length; corner++) {
      if (mates[corner] >= 0 && mates[corner] < corner) {
        int front = 2 * polygons.faces[corner];
        boolean clash = polygons.nodes[corner] == polygons.nodes[mates[corner]];
        int other = 2 * polygons.faces[mates[corner]] + (clash ? 1 : 0);
        sides.join(front, other);
        sides.join(front ^ 1, other ^ 1);
        if (sides.find(front) == sides.find(front ^ 1)) {
          throw TopologyLinker.fault(
              origins.get(front / 2),
              "the mesh has only one side, like a Moebius strip;"
                  + " cut it open between faces %d and %d",
              origins.get(other / 2),
              origins.get(front / 2));
        }
      }
    }
    int[] votes = new int[2 * faces.size()];
    for (int face = 0; face < faces.size(); face++) {
      votes[sides.find(2 * face)]++;
    }
    var reversed = new IntList();
    for (int face = 0; face < faces.size(); face++) {
      int front = sides.find(2 * face);
      int back = sides.find(2 * face + 1);
      if (votes[back] > votes[front] || votes[back] == votes[front] && back < front) {
        int[] old = faces.get(face);
        faces.set(face, IntStream.range(0, old.length).map(k -> old[old.length - 1 - k]).toArray());
        reversed.add(origins.get(face));
      }
    }
    report(reversed, "reversed %s to agree with the rest", "flipped face");
  }

  /** Gives each run of faces around a node its own copy of the node. */
  private Topology separateFans() {
    var polygons = new Polygons(faces);
    int[] mates = polygons.mates();
    var fans = new DisjointSets(mates.length);
    var cuts = new IntList();
    var onCut = new BitSet();
    Set<Long> cutEdges = new HashSet<>();
    for (int corner = 0; corner < mates.length; corner++) {
      if (mates[corner] >= 0) {
        fans.join(corner, polygons.next(mates[corner]));
      } else if (mates[corner] == Polygons.CROWDED && cutEdges.add(polygons.edgeKey(corner))) {
        cuts.add(origins.get(polygons.faces[corner]));
        onCut.set(polygons.nodes[corner]);
        onCut.set(polygons.nodes[polygons.next(corner)]);
      }
    }
    var pinches = new IntList();
    int[] fanCounts = new int[sources.size()];
    for (int corner = 0; corner < mates.length; corner++) {
      int node = polygons.nodes[corner];
      if (fans.find(corner) != corner) {
        polygons.nodes[corner] = polygons.nodes[fans.find(corner)];
      } else if (++fanCounts[node] > 1) {
        polygons.nodes[corner] = sources.size();
        sources.add(node);
        if (fanCounts[node] == 2 && !onCut.get(node)) {
          pinches.add(origins.get(polygons.faces[corner]));
        }
      }
    }
    report(cuts, "cut the mesh along %s, where more than two faces meet", "non-manifold edge");
    report(pinches, "split %s, where faces meet at a point only", "pinched node");
    return Topology.of(sources.size(), polygons.starts, polygons.nodes);
  }

  private MendedMesh result(Topology mesh) {
    double[] all = new double[3 * sources.size()];
    Arrays.setAll(all, at -> positions[3 * sources.get(at / 3) + at % 3]);
    return new MendedMesh(new ControlMesh(mesh, all), sources.toArray(), origins::get, repairs);
  }

  private void report(IntList found, String action, String thing) {
    if (found.size() > 0) {
      boolean one = found.size() == 1;
      String done = action.replace("%s", found.size() + " " + thing + (one ? "" : "s"));
      String place = (one ? " (at face " : " (first at face ") + (found.get(0) + 1) + ")";
      repairs.add(new Repair(found.get(0), done + place));
    }
  }
}
