package org.capwright.triangle;

import java.io.IOException;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.scheme.MeshRecords;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.RecordWriter;

/** The lines of a triangle spline in a document. An instance reads one spline. */
final class TriangleRecords {
  private final RecordReader records;
  private final DoubleStream.Builder knots = DoubleStream.builder();
  private int degree = TriangleSpline.MAX_DEGREE;
  private Outline outline = Outline.CIRCLE;
  private Creases creases = Creases.PAPER;
  private final IntList corners = new IntList();
  private int openFace = Topology.NONE;

  TriangleRecords(RecordReader records) {
    this.records = records;
  }

  static void write(ControlMesh mesh, int degree, FlatMesh flat, RecordWriter records)
      throws IOException {
    records.begin("degree").integer(degree).endRecord();
    records.begin("outline").word(flat.outline().id()).endRecord();
    if (flat.creases() != Creases.PAPER) {
      records.begin("creases").word(flat.creases().id()).endRecord();
    }
    if (flat.openFace() != Topology.NONE) {
      records.begin("open-face").index(flat.openFace()).endRecord();
    }
    MeshRecords.write(mesh, records);
    for (int node : flat.corners().stream().toArray()) {
      records.begin("corner").index(node).endRecord();
    }
    double[] knots = flat.knots();
    for (int at = 0; at < knots.length; at += 2) {
      records.begin("knot").number(knots[at]).number(knots[at + 1]).endRecord();
    }
  }

  TriangleSpline read() {
    var meshRecords = new MeshRecords(records);
    while (records.next()) {
      if (!meshRecords.accept()) {
        accept();
      }
    }
    ControlMesh mesh = meshRecords.mesh();
    var marks = new BitSet();
    for (int node : corners.toArray()) {
      if (node >= mesh.topology().nodeCount()) {
        throw records.fault("there is no node " + (node + 1) + " to be a corner");
      }
      marks.set(node);
    }
    var flat = new FlatMesh(outline, openFace, knots.build().toArray(), creases, marks);
    try {
      check(mesh.topology(), flat.knots());
    } catch (InputException e) {
      throw records.fault(String.valueOf(e.getMessage()));
    }
    return new TriangleSpline(mesh, degree, flat);
  }

  private void accept() {
    switch (records.keyword()) {
      case "degree" -> {
        records.requireSize(1);
        degree = records.index(0, TriangleSpline.MAX_DEGREE) + 1;
      }
      case "outline" -> {
        records.requireSize(1);
        outline =
            Outline.ofId(records.word(0))
                .orElseThrow(() -> records.fault("the outline is circle or square"));
      }
      case "creases" -> {
        records.requireSize(1);
        creases =
            Creases.ofId(records.word(0))
                .orElseThrow(() -> records.fault("the creases are curves or paper"));
      }
      case "corner" -> {
        records.requireSize(1);
        corners.add(records.index(0, Integer.MAX_VALUE));
      }
      case "open-face" -> {
        records.requireSize(1);
        openFace = records.index(0, Integer.MAX_VALUE);
      }
      case "knot" -> {
        records.requireSize(2);
        for (int axis = 0; axis < 2; axis++) {
          if (Math.abs(records.number(axis) - 0.5) > 0.5 + 1e-9) {
            throw records.fault("a knot lies in the unit square");
          }
          knots.add(records.number(axis));
        }
      }
      default -> throw records.unexpected();
    }
  }

  private void check(Topology mesh, double[] places) {
    if (places.length != 2 * mesh.nodeCount()) {
      throw new InputException(
          "there are " + places.length / 2 + " knots for " + mesh.nodeCount() + " nodes");
    }
    if (openFace >= mesh.faceCount()) {
      throw new InputException("there is no face " + (openFace + 1) + " to leave open");
    }
    Disk disk = Disk.of(mesh, openFace);
    var flat = new KnotMesh(disk.triangles(), places);
    OptionalInt collapsed = flat.collapsedFace();
    if (collapsed.isPresent()) {
      int face = disk.faces()[collapsed.getAsInt()];
      throw new InputException("the knots of face " + (face + 1) + " do not run counter-clockwise");
    }
    if (!flat.isConvex()) {
      throw new InputException("the knots of the border do not form a convex outline");
    }
  }
}
