package org.capwright.io.polygon;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.capwright.io.FormatReader;
import org.capwright.io.Imported;
import org.capwright.io.polygon.PlyHeader.Element;
import org.capwright.io.polygon.PlyHeader.Property;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;

/**
 * Reads the vertices, faces and triangle strips of a PLY file, text or binary in either byte order.
 */
public final class PlyReader implements FormatReader<ControlMesh> {
  private static final String[] AXES = {"x", "y", "z"};
  private static final String[] INDICES = {"vertex_indices", "vertex_index"};
  private static final double UNSIGNED_MINUS_ONE = 0xFFFFFFFFL;
  private static final int MOST_NOTES = 8;
  private static final Set<String> REMARKS = Set.of("comment", "obj_info");

  @Override
  public Imported<ControlMesh> read(Path file, Progress progress) throws IOException {
    MeshCollector mesh = collect(file, progress);
    return mesh.withNotes(mesh.build(MeshCollector.FROM_ONE));
  }

  static boolean hasFaces(Path file) throws IOException {
    try (var in = new WordReader(file, REMARKS, Progress.NONE)) {
      return PlyHeader.read(in).elements().stream().anyMatch(e -> isFace(e) && e.count() > 0);
    }
  }

  static MeshCollector collect(Path file, Progress progress) throws IOException {
    var mesh = new MeshCollector(file);
    try (var in = new WordReader(file, REMARKS, Progress.NONE);
        InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
      PlyHeader header = PlyHeader.read(in);
      requireRoom(header, Files.size(file), mesh);
      boolean isText = header.byteOrder().isEmpty();
      PlyValues values =
          isText
              ? new PlyValues.Text(in)
              : new PlyValues.Binary(in, bytes, header.byteOrder().get());
      List<Element> elements =
          header.elements().stream()
              .filter(element -> element.count() > 0 && !element.properties().isEmpty())
              .toList();
      for (int k = 0; k < elements.size(); k++) {
        double share = 1.0 / elements.size();
        readAll(elements.get(k), values, mesh, progress.part(k * share, (k + 1) * share));
      }
      elements.stream()
          .filter(element -> !isVertex(element) && !isFace(element))
          .limit(MOST_NOTES)
          .forEach(e -> mesh.note(e.line(), WordReader.quote(e.name()) + " elements are ignored"));
      if (isText && in.next()) {
        mesh.note(in.line(), "lines beyond the header's counts are ignored");
      }
    }
    return mesh;
  }

  private static void requireRoom(PlyHeader header, long fileSize, MeshCollector mesh) {
    double least = 0;
    for (Element element : header.elements()) {
      for (Property property : element.properties()) {
        int bytes = property.lengthType().orElse(property.type()).bytes;
        least += (double) element.count() * (header.byteOrder().isPresent() ? bytes : 1);
      }
      String claim = WordReader.quote(element.name()) + " elements";
      if (least > fileSize) {
        throw mesh.fault(
            element.line(),
            "the header claims "
                + element.count()
                + " "
                + claim
                + ", more than the file holds; export it again");
      }
      mesh.requireWithinLimit(element.count(), claim, element.line());
    }
  }

  private static void readAll(
      Element element, PlyValues values, MeshCollector mesh, Progress progress) throws IOException {
    int[] axes = axesOfProperties(element, mesh);
    int indices = isFace(element) ? element.find(true, INDICES) : -1;
    if (isFace(element) && indices < 0) {
      throw mesh.fault(element.line(), "faces need the list vertex_indices; correct the header");
    }
    double[] point = new double[3];
    for (int record = 0; record < element.count(); record++) {
      progress.report((double) record / element.count());
      int line = values.nextRecord();
      for (int k = 0; k < axes.length; k++) {
        Property property = element.properties().get(k);
        if (property.lengthType().isPresent()) {
          if (k == indices && isStrips(element)) {
            readStrips(property, values, mesh, line);
          } else {
            readList(property, k == indices, values, mesh, line);
          }
        } else if (axes[k] >= 0) {
          point[axes[k]] = values.number(property.type());
        } else {
          values.skip(property.type());
        }
      }
      values.endRecord();
      if (isVertex(element)) {
        mesh.addNode(point, line);
      }
    }
  }

  /** Returns the axis that each property gives, or -1. */
  private static int[] axesOfProperties(Element element, MeshCollector mesh) {
    int[] axes = new int[element.properties().size()];
    Arrays.fill(axes, -1);
    for (int axis = 0; isVertex(element) && axis < 3; axis++) {
      int property = element.find(false, AXES[axis]);
      if (property < 0) {
        throw mesh.fault(element.line(), "vertices need x, y and z; correct the header");
      }
      axes[property] = axis;
    }
    return axes;
  }

  private static void readList(
      Property list, boolean isFace, PlyValues values, MeshCollector mesh, int line)
      throws IOException {
    int length = whole(values.number(list.lengthType().orElseThrow()), mesh, line);
    for (int k = 0; k < length; k++) {
      if (isFace) {
        mesh.addCorner(whole(values.number(list.type()), mesh, line), line);
      } else {
        values.skip(list.type());
      }
    }
    if (isFace) {
      mesh.endFace(line);
    }
  }

  /** The index -1 starts a new strip. So, in effect, do triangles that repeat a vertex. */
  private static void readStrips(Property list, PlyValues values, MeshCollector mesh, int line)
      throws IOException {
    int length = whole(values.number(list.lengthType().orElseThrow()), mesh, line);
    int[] triangle = new int[3];
    int inStrip = 0;
    for (int k = 0; k < length; k++) {
      double index = values.number(list.type());
      if (index == -1 || index == UNSIGNED_MINUS_ONE) {
        inStrip = 0;
        continue;
      }
      triangle[inStrip++ % 3] = whole(index, mesh, line);
      if (inStrip >= 3 && Arrays.stream(triangle).distinct().count() == 3) {
        // Every second triangle of a strip is listed clockwise.
        int step = inStrip % 2 == 1 ? 1 : 2;
        for (int corner = 0; corner < 3; corner++) {
          mesh.addCorner(triangle[corner * step % 3], line);
        }
        mesh.endFace(line);
      }
    }
  }

  private static int whole(double value, MeshCollector mesh, int line) {
    if (value < 0 || value != (int) value) {
      throw mesh.fault(
          line, value + " is neither a vertex's number nor a list's length; correct it");
    }
    return (int) value;
  }

  private static boolean isVertex(Element element) {
    return element.name().equals("vertex");
  }

  private static boolean isFace(Element element) {
    return element.name().equals("face") || isStrips(element);
  }

  private static boolean isStrips(Element element) {
    return element.name().equals("tristrips");
  }
}
