package org.capwright.gpt;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.kernel.BSplineModel;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.MeshRecords;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.RecordWriter;
import org.capwright.surfacing.scheme.Scheme;

/** GPT-splines. The content is a {@link GptMesh} or a {@link GptSpline}. */
public final class GptScheme implements Scheme {
  /** The scheme's id in documents and on the command line. */
  public static final String ID = "gpt";

  private static final String STARS = "stars";

  /** How closely a B-spline surface is matched, as a share of its size. */
  private static final double CONVERSION_TOLERANCE = 1e-5;

  @Override
  public Optional<Content> adopt(Object imported) {
    if (imported instanceof GptContent own) {
      return Optional.of(own);
    }
    if (imported instanceof BSplineModel model) {
      double tolerance = CONVERSION_TOLERANCE * Conversion.diagonal(model);
      return Optional.of(GptSpline.of(new Conversion(model, tolerance).data));
    }
    return imported instanceof ControlMesh mesh ? Optional.of(GptMesh.of(mesh)) : Optional.empty();
  }

  @Override
  public Content read(RecordReader records) {
    return records.located(() -> readAll(records));
  }

  private static Content readAll(RecordReader records) {
    boolean more = records.next();
    Stars stars = Stars.PAPER;
    if (more && records.keyword().equals(STARS)) {
      records.requireSize(1);
      stars =
          Stream.of(Stars.values())
              .filter(choice -> choice.id().equals(records.word(0)))
              .findFirst()
              .orElseThrow(() -> records.fault("the stars are paper or fair"));
      more = records.next();
    }
    if (more && records.keyword().equals(SplineRecords.CELL)) {
      return new SplineRecords(records).read(stars);
    }
    var mesh = new MeshRecords(records);
    Map<Integer, GptMesh.Choice> byLine = new LinkedHashMap<>();
    for (; more; more = records.next()) {
      if (records.keyword().equals(GptMesh.INTERVAL)) {
        records.requireSize(3);
        GptMesh.requireInRange(records.number(2));
        byLine.put(
            records.line(),
            new GptMesh.Choice(records.integer(0) - 1, records.integer(1) - 1, records.number(2)));
      } else if (!mesh.accept()) {
        throw records.unexpected();
      }
    }
    ControlMesh control = mesh.mesh();
    GptMesh.requireThreeEdges(control.topology());
    byLine.forEach(
        (line, choice) -> {
          if (!isEdge(control.topology(), choice.from(), choice.to())) {
            throw records.fault(line, "no edge joins these nodes; remove the line");
          }
        });
    return new GptMesh(control, List.copyOf(byLine.values()), stars);
  }

  static void write(Stars stars, RecordWriter records) throws IOException {
    if (stars != Stars.PAPER) {
      records.begin(STARS).word(stars.id()).endRecord();
    }
  }

  private static boolean isEdge(Topology mesh, int from, int to) {
    return from >= 0 && from < mesh.nodeCount() && mesh.findEdge(from, to) != Topology.NONE;
  }
}
