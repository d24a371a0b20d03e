package org.capwright.surfacing.scheme;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.MeshException;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;

/** The records of a control mesh, for every scheme that holds one. An instance reads one mesh. */
public final class MeshRecords {
  private record SharpEdge(int from, int to, double sharpness, int line) {}

  private final RecordReader records;
  private final DoubleStream.Builder positions = DoubleStream.builder();
  private final List<int[]> faces = new ArrayList<>();
  private final IntList faceLines = new IntList();
  private final List<SharpEdge> sharpEdges = new ArrayList<>();
  private final Map<Integer, Double> sharpNodes = new HashMap<>();
  private final BitSet holes = new BitSet();
  private int nodeCount;

  /** Starts an empty mesh, to be filled from a reader's records. */
  public MeshRecords(RecordReader records) {
    this.records = records;
  }

  /** Writes a line for each node, face, sharpness and hole. */
  public static void write(ControlMesh mesh, RecordWriter records) throws IOException {
    Topology topology = mesh.topology();
    for (int node = 0; node < topology.nodeCount(); node++) {
      records.begin("v");
      for (double coordinate : mesh.position(node)) {
        records.number(coordinate);
      }
      records.endRecord();
    }
    for (int face = 0; face < topology.faceCount(); face++) {
      records.begin("f");
      for (int node : topology.faceNodes(face)) {
        records.index(node);
      }
      records.endRecord();
    }
    for (int[] edge : sortedSharpEdges(topology)) {
      writeSharp("edge", topology.edgeSharpness(edge[2]), records, edge[0], edge[1]);
    }
    for (int node = 0; node < topology.nodeCount(); node++) {
      if (topology.nodeSharpness(node) > 0) {
        writeSharp("node", topology.nodeSharpness(node), records, node);
      }
    }
    for (int face : topology.holes().stream().toArray()) {
      records.begin("hole").index(face).endRecord();
    }
  }

  private static void writeSharp(String kind, double sharpness, RecordWriter records, int... nodes)
      throws IOException {
    records.begin((Sharpness.isSoft(sharpness) ? "soft-" : "sharp-") + kind);
    for (int node : nodes) {
      records.index(node);
    }
    if (Sharpness.isSoft(sharpness)) {
      records.number(sharpness);
    }
    records.endRecord();
  }

  /** Takes the reader's present record if it is part of a mesh, and tells whether it was. */
  public boolean accept() {
    switch (records.keyword()) {
      case "v" -> {
        records.requireSize(3);
        positions.add(records.number(0)).add(records.number(1)).add(records.number(2));
        nodeCount++;
      }
      case "f" -> {
        faces.add(IntStream.range(0, records.size()).map(this::node).toArray());
        faceLines.add(records.line());
      }
      case "sharp-edge" -> {
        records.requireSize(2);
        sharpEdges.add(new SharpEdge(node(0), node(1), Sharpness.FULL, records.line()));
      }
      case "soft-edge" -> {
        records.requireSize(3);
        sharpEdges.add(new SharpEdge(node(0), node(1), sharpness(2), records.line()));
      }
      case "sharp-node" -> {
        records.requireSize(1);
        sharpNodes.put(node(0), Sharpness.FULL);
      }
      case "soft-node" -> {
        records.requireSize(2);
        sharpNodes.put(node(0), sharpness(1));
      }
      case "hole" -> {
        records.requireSize(1);
        holes.set(number(0, "face", faces.size()));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Returns the mesh, once, after the last record. */
  public ControlMesh mesh() {
    if (faces.isEmpty()) {
      throw records.fault("the mesh has no face");
    }
    Topology topology;
    try {
      topology = Topology.of(nodeCount, faces);
    } catch (MeshException e) {
      throw records.fault(faceLines.get(e.face()), String.valueOf(e.getMessage()));
    }
    double[] edges = new double[topology.cornerCount()];
    for (SharpEdge edge : sharpEdges) {
      int corner = topology.findEdge(edge.from, edge.to);
      if (corner == Topology.NONE) {
        throw records.fault(edge.line, "no edge joins these nodes; remove the line");
      }
      edges[topology.edge(corner)] = edge.sharpness;
    }
    Topology marked =
        topology.withSharpness(corner -> edges[corner], node -> sharpNodes.getOrDefault(node, 0.0));
    return new ControlMesh(marked.withHoles(holes), positions.build().toArray());
  }

  private double sharpness(int at) {
    if (records.number(at) < 0) {
      throw records.fault("a sharpness must be 0 or more");
    }
    return records.number(at);
  }

  private int node(int at) {
    return number(at, "node", nodeCount);
  }

  private int number(int at, String kind, int count) {
    int number = records.integer(at);
    if (number < 1 || number > count) {
      throw records.fault("there is no " + kind + " " + number + " above this line");
    }
    return number - 1;
  }

  /**
   * Returns both nodes and a corner of each. Sorts by nodes, so that the lines stay put when faces
   * change.
   */
  private static List<int[]> sortedSharpEdges(Topology mesh) {
    return IntStream.range(0, mesh.cornerCount())
        .filter(corner -> mesh.edgeSharpness(corner) > 0 && mesh.edge(corner) == corner)
        .mapToObj(
            corner ->
                new int[] {
                  Math.min(mesh.node(corner), mesh.endNode(corner)),
                  Math.max(mesh.node(corner), mesh.endNode(corner)),
                  corner
                })
        .sorted(Comparator.<int[]>comparingInt(edge -> edge[0]).thenComparingInt(edge -> edge[1]))
        .toList();
  }
}
