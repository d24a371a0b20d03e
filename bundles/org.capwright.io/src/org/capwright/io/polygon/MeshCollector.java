package org.capwright.io.polygon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.capwright.io.Imported;
import org.capwright.io.text.Limits;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.MendedMesh;
import org.capwright.mesh.MeshException;
import org.capwright.mesh.Topology;

/** Gathers the nodes and faces of a file, mends them, and traces each fault back to its line. */
final class MeshCollector {
  /** The line of anything in a binary file. */
  static final int NO_LINE = 0;

  /** A remark for the formats that count from 0. */
  static final String FROM_ONE = " (nodes and faces counted from 1)";

  private final Path file;
  private final DoubleStream.Builder positions = DoubleStream.builder();
  private final IntList faceStarts = new IntList();
  private final IntList cornerNodes = new IntList();
  private final IntList faceLines = new IntList();
  private final List<String> notes = new ArrayList<>();
  private int nodeCount;

  MeshCollector(Path file) {
    this.file = file;
    faceStarts.add(0);
  }

  int nodeCount() {
    return nodeCount;
  }

  /** Reads the point whose x is word {@code first} of the current statement. */
  static double[] point(WordReader in, int first) {
    if (in.wordCount() < first + 3) {
      throw in.fault("a vertex needs x, y and z, with blanks between them");
    }
    return new double[] {in.coordinate(first), in.coordinate(first + 1), in.coordinate(first + 2)};
  }

  /** Refuses a number of vertices or faces, claimed or counted, that is too large. */
  void requireWithinLimit(long count, String things, int line) {
    if (count > Limits.ELEMENTS) {
      throw fault(
          line,
          count + " " + things + " are beyond the limit of " + Limits.ELEMENTS + "; use fewer");
    }
  }

  void addNode(double[] point, int line) {
    requireWithinLimit(++nodeCount, "vertices", line);
    for (double coordinate : point) {
      if (!(Math.abs(coordinate) <= Limits.LARGEST_NUMBER)) {
        throw fault(
            line,
            "vertex "
                + nodeCount
                + " has the coordinate "
                + coordinate
                + ", not a finite number up to 1e30; correct it");
      }
      positions.add(coordinate);
    }
  }

  void addCorner(int node, int line) {
    if (cornerNodes.size() - faceStarts.get(faceLines.size()) == Limits.VALENCE) {
      throw fault(
          line,
          "face "
              + (faceLines.size() + 1)
              + " has more than "
              + Limits.VALENCE
              + " vertices, which is the limit; split it");
    }
    cornerNodes.add(node);
  }

  void endFace(int line) {
    requireWithinLimit(faceLines.size() + 1, "faces", line);
    faceStarts.add(cornerNodes.size());
    faceLines.add(line);
  }

  /** Returns x, y and z of each node, in place of {@link #build}. */
  double[] points() {
    return positions.build().toArray();
  }

  int faceCount() {
    return faceLines.size();
  }

  void note(int line, String text) {
    notes.add(place(line) + text);
  }

  InputException fault(int line, String message) {
    return new InputException(place(line) + message);
  }

  /** Connects the faces. {@code remark} is added to the message of a fault. */
  MendedMesh build(String remark) {
    if (faceLines.size() == 0) {
      throw fault(NO_LINE, "the file has no faces; export the model as a polygon mesh");
    }
    try {
      MendedMesh mended =
          MendedMesh.of(positions.build().toArray(), faceStarts.toArray(), cornerNodes.toArray());
      mended.repairs().forEach(repair -> note(faceLines.get(repair.face()), repair.note()));
      requireValences(mended.mesh().topology(), remark);
      return mended;
    } catch (MeshException e) {
      throw fault(faceLines.get(e.face()), e.getMessage() + remark);
    }
  }

  Imported<ControlMesh> withNotes(MendedMesh mended) {
    return new Imported<>(mended.mesh(), notes);
  }

  /** Names the parts after the objects of a file, and notes those whose names are lost. */
  Imported<ControlMesh> withObjects(MendedMesh mended, Map<Integer, String> firstFaces) {
    PartNames given = PartNames.ofFaces(faceCount(), PartNames.ofRuns(firstFaces)::of);
    PartNames names = mended.names(given);
    Set<String> kept = Set.copyOf(names.all());
    List<String> lost = given.all().stream().filter(name -> !kept.contains(name)).toList();
    if (!lost.isEmpty()) {
      note(
          NO_LINE,
          "objects that share edges make one part, which has one name; "
              + WordReader.quote(lost.get(0))
              + (lost.size() == 1 ? " is" : " and " + (lost.size() - 1) + " more are")
              + " dropped");
    }
    return withNotes(mended).withNames(names);
  }

  private void requireValences(Topology mesh, String remark) {
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (mesh.valence(node) > Limits.VALENCE) {
        throw fault(
            NO_LINE,
            "node "
                + (node + 1)
                + " has "
                + mesh.valence(node)
                + " edges, beyond the limit of "
                + Limits.VALENCE
                + "; remove some"
                + remark);
      }
    }
  }

  private String place(int line) {
    return file + (line == NO_LINE ? "" : ":" + line) + ": ";
  }
}
