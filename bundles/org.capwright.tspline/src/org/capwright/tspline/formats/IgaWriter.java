package org.capwright.tspline.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.io.ExportOptions;
import org.capwright.io.FormatWriter;
import org.capwright.io.text.AsciiWriter;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.surfacing.scheme.BuiltSpline;
import org.capwright.tspline.TSpline;

/**
 * Writes the Bézier extraction of a spline, for isogeometric analysis. Nodes without a basis
 * function are left out, and the rest keep their order.
 */
public final class IgaWriter implements FormatWriter<BuiltSpline> {
  private static final List<String> SIDES = List.of("BOTTOM", "RIGHT", "TOP", "LEFT");

  /** Shares that cancel leave rounding errors below this. */
  private static final double ZERO = 1e-14;

  @Override
  public Class<BuiltSpline> contentType() {
    return BuiltSpline.class;
  }

  @Override
  public void write(BuiltSpline spline, ExportOptions options, OutputStream out, Progress progress)
      throws IOException {
    write(spline, options, out, progress, note -> {});
  }

  @Override
  public void write(
      BuiltSpline spline,
      ExportOptions options,
      OutputStream out,
      Progress progress,
      Consumer<String> notes)
      throws IOException {
    PatchSurface patches =
        spline
            .built()
            .patches()
            .orElseThrow(() -> new InputException("this kind of spline has no Bézier extraction"));
    IntFunction<Map<Integer, double[]>> rows =
        BlendingRows.of(spline, patches, progress.part(0, 0.2));
    double[] positions = spline.content().positions();
    var products = new GramMatrix(positions.length / 3);
    for (int patch = 0; patch < patches.patchCount(); patch++) {
      progress.report(0.2 + 0.2 * patch / patches.patchCount());
      products.add(withoutZeros(rows.apply(patch)));
    }
    int[] nodes = IntStream.range(0, positions.length / 3).filter(products::hasFunction).toArray();
    products
        .dependentNode(progress.part(0.4, 0.5))
        .ifPresent(
            node ->
                notes.accept(
                    "the basis functions are linearly dependent, that of node "
                        + (node + 1)
                        + " among them, so a solver's matrix will be singular; refine the mesh there"));
    var text = new AsciiWriter(out);
    text.line(
        IntStream.of(nodes).allMatch(node -> positions[3 * node + 2] == 0)
            ? "type plane"
            : "type surface");
    text.line("nodeN " + nodes.length);
    text.line("elemN " + patches.patchCount());
    for (int node : nodes) {
      double weight = spline.content() instanceof TSpline own ? own.points().get(node).weight() : 1;
      text.line(
          "node " + AsciiWriter.triple(positions, 3 * node, " ") + " " + AsciiWriter.real(weight));
    }
    for (int patch = 0; patch < patches.patchCount(); patch++) {
      progress.report(0.5 + 0.5 * patch / patches.patchCount());
      writeElement(
          text,
          withoutZeros(rows.apply(patch)),
          nodes,
          patches.layout().degreeU(patch),
          patches.layout().degreeV(patch));
    }
    writeBorder(text, patches.seams());
  }

  private static Map<Integer, double[]> withoutZeros(Map<Integer, double[]> rows) {
    var kept = new TreeMap<>(rows);
    kept.values().removeIf(row -> Arrays.stream(row).allMatch(value -> Math.abs(value) < ZERO));
    return kept;
  }

  private static void writeElement(
      AsciiWriter text, Map<Integer, double[]> rows, int[] nodes, int p, int q) throws IOException {
    text.line("belem " + rows.size() + " " + p + " " + q);
    text.line(
        rows.keySet().stream()
            .map(node -> String.valueOf(Arrays.binarySearch(nodes, node)))
            .collect(Collectors.joining(" ")));
    for (double[] row : rows.values()) {
      text.line(
          IntStream.range(0, row.length)
              .mapToObj(
                  column -> AsciiWriter.real(row[column % (p + 1) * (q + 1) + column / (p + 1)]))
              .collect(Collectors.joining(" ")));
    }
  }

  /** Names the sides on the border, for boundary conditions. */
  private static void writeBorder(AsciiWriter text, Seams seams) throws IOException {
    for (String side : SIDES) {
      List<String> members =
          IntStream.range(0, seams.count())
              .filter(seam -> seams.isBorder(seam) && SIDES.get(seams.side(2 * seam)).equals(side))
              .mapToObj(seam -> seams.patch(2 * seam) + " " + side)
              .distinct()
              .toList();
      if (!members.isEmpty()) {
        text.line(
            "set "
                + members.size()
                + " side border_"
                + side.toLowerCase(Locale.ROOT)
                + " "
                + String.join(" ", members));
      }
    }
  }
}
