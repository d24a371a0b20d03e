package org.capwright.io.polygon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.capwright.io.text.AsciiWriter;
import org.capwright.io.text.WordReader;
import org.capwright.mesh.MendedMesh;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;

/**
 * OpenSubdiv's tags in an OBJ file: {@code t crease 2/1/0 A B SHARPNESS}, {@code t corner 1/1/0 A
 * SHARPNESS} and {@code t hole 1/0/0 FACE}. The counts are those of the whole numbers, reals and
 * strings that follow, and vertices and faces count from 0.
 */
final class SharpTags {
  private static final int FIRST_OPERAND = 3;

  /** An edge or, with one node, a corner. */
  private record Tag(int line, int[] nodes, double sharpness) {}

  private record Hole(int line, int face) {}

  private final WordReader in;
  private final List<Tag> tags = new ArrayList<>();
  private final List<Hole> holes = new ArrayList<>();

  SharpTags(WordReader in) {
    this.in = in;
  }

  static void write(Topology mesh, AsciiWriter text) throws IOException {
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      if (mesh.edgeSharpness(corner) > 0 && mesh.edge(corner) == corner) {
        String ends = mesh.node(corner) + " " + mesh.endNode(corner);
        text.line("t crease 2/1/0 " + ends + " " + word(mesh.edgeSharpness(corner)));
      }
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (mesh.nodeSharpness(node) > 0) {
        text.line("t corner 1/1/0 " + node + " " + word(mesh.nodeSharpness(node)));
      }
    }
    for (int face : mesh.holes().stream().toArray()) {
      text.line("t hole 1/0/0 " + face);
    }
  }

  private static String word(double sharpness) {
    return Sharpness.isSoft(sharpness) ? String.valueOf(sharpness) : String.valueOf(Sharpness.TOP);
  }

  /** Reads the current statement, in which {@code size} vertices make one feature. */
  void read(int size) {
    String[] counts = counts();
    if (counts.length < 2) {
      throw malformed();
    }
    int vertices = in.integer(counts[0]);
    int values = in.integer(counts[1]);
    if (vertices < size
        || vertices % size != 0
        || values < 1
        || in.wordCount() < (long) FIRST_OPERAND + vertices + values) {
      throw malformed();
    }
    for (int feature = 0; feature < vertices / size; feature++) {
      int[] nodes = new int[size];
      for (int k = 0; k < size; k++) {
        nodes[k] = in.integer(in.word(FIRST_OPERAND + feature * size + k));
      }
      int value = values == vertices ? feature * size : Math.min(feature, values - 1);
      double sharpness = in.number(FIRST_OPERAND + vertices + value);
      if (sharpness > 0) {
        tags.add(new Tag(in.line(), nodes, sharpness));
      }
    }
  }

  void readHoles() {
    int faces = in.wordCount() > FIRST_OPERAND && counts().length > 0 ? in.integer(counts()[0]) : 0;
    if (faces < 1 || in.wordCount() - FIRST_OPERAND < faces) {
      throw in.fault("the tag is incomplete; write \"t hole 1/0/0 FACE\"");
    }
    for (int k = 0; k < faces; k++) {
      holes.add(new Hole(in.line(), in.integer(in.word(FIRST_OPERAND + k))));
    }
  }

  /** Of two tags for one edge or vertex the later stands, as in OpenSubdiv. */
  MendedMesh applyTo(MendedMesh given, int faceCount) {
    MendedMesh mesh = withHoles(given, faceCount);
    if (tags.isEmpty()) {
      return mesh;
    }
    int nodeCount = mesh.givenNodeCount();
    double[] edges = new double[mesh.mesh().topology().cornerCount()];
    double[] corners = new double[mesh.mesh().topology().nodeCount()];
    for (Tag tag : tags) {
      for (int node : tag.nodes) {
        if (node < 0 || node >= nodeCount) {
          throw in.fault(
              tag.line, "there is no vertex " + node + "; tags count from 0 to " + (nodeCount - 1));
        }
      }
      if (tag.nodes.length == 1) {
        mesh.nodesAt(tag.nodes[0]).forEach(node -> corners[node] = tag.sharpness);
      } else {
        Arrays.stream(edge(mesh, tag)).forEach(corner -> edges[corner] = tag.sharpness);
      }
    }
    return mesh.withSharpness(corner -> edges[corner], node -> corners[node]);
  }

  private MendedMesh withHoles(MendedMesh mesh, int faceCount) {
    if (holes.isEmpty()) {
      return mesh;
    }
    var faces = new BitSet();
    for (Hole hole : holes) {
      if (hole.face < 0 || hole.face >= faceCount) {
        throw in.fault(
            hole.line,
            "there is no face " + hole.face + "; tags count from 0 to " + (faceCount - 1));
      }
      faces.set(hole.face);
    }
    return mesh.withHoles(faces);
  }

  private String[] counts() {
    return (in.wordCount() > 2 ? in.word(2) : "").split("/");
  }

  private int[] edge(MendedMesh mesh, Tag tag) {
    int[] corners = mesh.cornersBetween(tag.nodes[0], tag.nodes[1]);
    if (corners.length == 0) {
      throw in.fault(
          tag.line,
          "no edge joins vertices "
              + tag.nodes[0]
              + " and "
              + tag.nodes[1]
              + "; tags count vertices from 0, unlike faces");
    }
    return corners;
  }

  private RuntimeException malformed() {
    return in.fault(
        "the tag is incomplete; write \"t crease 2/1/0 A B SHARPNESS\""
            + " or \"t corner 1/1/0 A SHARPNESS\"");
  }
}
