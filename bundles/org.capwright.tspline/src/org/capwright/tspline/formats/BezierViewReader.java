package org.capwright.tspline.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.capwright.io.FormatReader;
import org.capwright.io.Imported;
import org.capwright.io.text.Precision;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Blossom;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.MeshException;

/** Reads the patches of a BezierView file or, if it has none, its polyhedra as a control mesh. */
public final class BezierViewReader implements FormatReader<Object> {
  @Override
  public Imported<Object> read(Path file, Progress progress) throws IOException {
    try (var words = new WordReader(file, Set.of(), progress)) {
      var contents = new Contents(new Tokens(words));
      if (!contents.patches.isEmpty()) {
        return new Imported<>(
            contents.patches.model(contents.precision),
            contents.faces.isEmpty()
                ? List.of()
                : List.of("The polyhedra beside the patches are left out."));
      }
      if (contents.faces.isEmpty()) {
        throw words.fileFault("there is no patch and no polyhedron");
      }
      try {
        return new Imported<>(
            ControlMesh.of(contents.positions.build().toArray(), contents.faces), List.of());
      } catch (MeshException e) {
        throw words.fileFault(String.valueOf(e.getMessage()));
      }
    }
  }

  private static final class Contents {
    final PatchCollector patches = new PatchCollector();
    final DoubleStream.Builder positions = DoubleStream.builder();
    final List<int[]> faces = new ArrayList<>();
    final Precision precision = new Precision();
    private final Tokens tokens;
    private int nodeCount;

    Contents(Tokens tokens) throws IOException {
      this.tokens = tokens;
      while (tokens.hasNext()) {
        String type = tokens.word();
        switch (type) {
          case "Group", "group" -> tokens.skipLine();
          case "1" -> readPolyhedron();
          case "3" -> readTriangle(tokens.degree());
          case "4" -> {
            int degree = tokens.degree();
            readTensor(degree, degree, false);
          }
          case "5", "8" -> readTensor(tokens.degree(), tokens.degree(), type.equals("8"));
          default ->
              throw tokens.fault(
                  "a record of type "
                      + WordReader.quote(type)
                      + " cannot be read; types 1, 3, 4, 5 and 8 can");
        }
      }
    }

    private void readTensor(int degreeU, int degreeV, boolean rational) throws IOException {
      patches.add(degreeU, degreeV, points((degreeU + 1) * (degreeV + 1), rational));
    }

    /**
     * Raising each row to the full degree gives the same triangle as a patch with a side collapsed.
     */
    private void readTriangle(int degree) throws IOException {
      var net = new ArrayList<double[]>();
      for (int length = degree + 1; length > 0; length--) {
        Collections.addAll(net, Blossom.raised(points(length, false), degree));
      }
      patches.add(degree, degree, net.toArray(double[][]::new));
    }

    private double[][] points(int count, boolean rational) throws IOException {
      double[][] points = new double[count][];
      for (int k = 0; k < count; k++) {
        points[k] =
            new double[] {
              tokens.number(), tokens.number(), tokens.number(), rational ? tokens.weight() : 1
            };
        precision.add(points[k][0], points[k][1], points[k][2]);
      }
      return points;
    }

    private void readPolyhedron() throws IOException {
      int vertices = tokens.integer("the number of vertices", 1, Integer.MAX_VALUE);
      int polygons = tokens.integer("the number of faces", 0, Integer.MAX_VALUE);
      for (int k = 0; k < vertices; k++) {
        positions.add(tokens.number()).add(tokens.number()).add(tokens.number());
      }
      for (int k = 0; k < polygons; k++) {
        int[] face = new int[tokens.integer("the size of a face", 1, vertices)];
        for (int corner = 0; corner < face.length; corner++) {
          face[corner] = nodeCount + tokens.integer("a vertex", 0, vertices - 1);
        }
        faces.add(face);
      }
      nodeCount += vertices;
    }
  }
}
