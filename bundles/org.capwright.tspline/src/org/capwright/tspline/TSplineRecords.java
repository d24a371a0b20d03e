package org.capwright.tspline;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.RecordWriter;

/** The records of a T-spline in a document. An instance reads one. */
final class TSplineRecords {
  private static final String NUMBER = "-?\\d{1,400}(?:\\.\\d{1,400})?";
  private static final Pattern KNOT =
      Pattern.compile("(" + NUMBER + ")(?:_(-?\\d{1,12}(?:\\.\\d{1,3})?))?");
  private static final double LARGEST = 1e100;

  private record Anchored(int face, Place anchor, ControlPoint point, int line) {}

  private final RecordReader records;
  private final MeshBuilder mesh = new MeshBuilder();
  private final List<Anchored> points = new ArrayList<>();
  private Optional<Degrees> degrees = Optional.empty();

  private TSplineRecords(RecordReader records) {
    this.records = records;
  }

  static void write(TSpline spline, RecordWriter records) throws IOException {
    Basis basis = spline.basis();
    records.begin("degree").integer(basis.degrees.s()).integer(basis.degrees.t()).endRecord();
    for (Rectangle face : spline.faces()) {
      knots(records.begin("face"), face.low().s(), face.low().t(), face.high().s(), face.high().t())
          .endRecord();
    }
    for (int id = 0; id < basis.mesh.size(); id++) {
      Face face = basis.mesh.face(id);
      for (Edge edge : face.edges()) {
        if (edge.isBorder() ? face.edges(edge.side()).size() > 1 : edge.side().isHigh()) {
          records.begin(edge.isBorder() ? "border" : "link").index(id).word(edge.side().toString());
          knots(records, edge.from(), edge.to());
          if (!edge.isBorder()) {
            knots(records.index(edge.neighbour()), edge.beyond(edge.from()));
          }
          records.endRecord();
        }
      }
    }
    for (int index = 0; index < basis.blends.size(); index++) {
      ControlPoint point = spline.points().get(index);
      Place anchor = spline.anchor(index);
      records
          .begin("point")
          .number(point.x())
          .number(point.y())
          .number(point.z())
          .number(point.weight());
      knots(records.index(basis.blends.get(index).face()), anchor.s(), anchor.t()).endRecord();
    }
  }

  private static RecordWriter knots(RecordWriter records, Knot... knots) throws IOException {
    for (Knot knot : knots) {
      records.word(knot.toString());
    }
    return records;
  }

  static TSpline read(RecordReader records) {
    return records.located(new TSplineRecords(records)::readAll);
  }

  private void accept() {
    switch (records.keyword()) {
      case "degree" -> {
        records.requireSize(2);
        degrees = Optional.of(new Degrees(records.integer(0), records.integer(1)));
      }
      case "face" -> {
        records.requireSize(4);
        mesh.addFace(new Rectangle(new Place(knot(0), knot(1)), new Place(knot(2), knot(3))));
      }
      case "border", "link" -> acceptEdge(records.keyword().equals("link"));
      case "point" -> {
        records.requireSize(7);
        double[] numbers = IntStream.range(0, 4).mapToDouble(records::number).toArray();
        ControlPoint point = ControlPoint.of(numbers, 0, numbers[3]);
        points.add(
            new Anchored(
                records.index(4, mesh.size()), new Place(knot(5), knot(6)), point, records.line()));
      }
      default -> throw records.unexpected();
    }
  }

  private void acceptEdge(boolean linked) {
    records.requireSize(linked ? 6 : 4);
    int face = records.index(0, mesh.size());
    Side side =
        Side.ALL.stream()
            .filter(any -> any.toString().equals(records.word(1)))
            .findFirst()
            .orElseThrow(() -> records.fault("the side must be left, right, bottom or top"));
    if (linked) {
      mesh.link(face, side, knot(2), knot(3), records.index(4, mesh.size()), knot(5));
    } else {
      mesh.border(face, side, knot(2), knot(3));
    }
  }

  private TSpline readAll() {
    while (records.next()) {
      accept();
    }
    Degrees known = degrees.orElseThrow(() -> records.fault("the degree line is missing"));
    Basis basis = Basis.of(known, mesh.buildChecked());
    int[] order = new int[points.size()];
    var taken = new BitSet();
    for (int k = 0; k < order.length; k++) {
      Anchored given = points.get(k);
      boolean inFace = mesh.extent(given.face).touches(new Rectangle(given.anchor, given.anchor));
      order[k] = inFace ? basis.pointAt(given.face, given.anchor, given.anchor).orElse(-1) : -1;
      if (order[k] < 0 || taken.get(order[k])) {
        throw records.fault(
            given.line, "face " + (given.face + 1) + " has no free anchor at " + given.anchor);
      }
      taken.set(order[k]);
    }
    if (order.length < basis.blends.size()) {
      Blend lacking = basis.blends.get(taken.nextClearBit(0));
      throw records.fault(
          "face " + (lacking.face() + 1) + " lacks its control point at " + lacking.anchor());
    }
    return new TSpline(
        basis.reordered(order), SharedList.copyOf(points.stream().map(Anchored::point).toList()));
  }

  private Knot knot(int at) {
    Matcher parts = KNOT.matcher(records.word(at));
    if (!parts.matches() || Math.abs(Double.parseDouble(parts.group(1))) > LARGEST) {
      throw records.fault("value " + (at + 1) + " is not a knot such as 2.5 or 0_-1");
    }
    return new Knot(
        new BigDecimal(parts.group(1)),
        parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2)));
  }
}
