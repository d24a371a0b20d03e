package org.capwright.io.cad;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.io.ExportOptions;
import org.capwright.io.FormatWriter;
import org.capwright.kernel.Bodies;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;

/** Writes STEP (AP214): the {@link Bodies} of a surface, as solids with their voids, and sheets. */
public final class StepWriter implements FormatWriter<PatchSurface> {
  @Override
  public Class<PatchSurface> contentType() {
    return PatchSurface.class;
  }

  @Override
  public void write(
      PatchSurface surface, ExportOptions options, OutputStream out, Progress progress)
      throws IOException {
    var bodies = new CadBodies(surface, "STEP", options, progress.part(0, 0.2));
    var file = new StepFile(out);
    file.begin(options.name(), Instant.now());
    int firstFace = new StepFaces(file, bodies).write(progress.part(0.2, 1));
    IntFunction<int[]> shell =
        part -> IntStream.of(bodies.facesOf(part)).map(face -> firstFace + face).toArray();
    Bodies parts = bodies.parts();
    var product = new StepProduct(file, options.name());
    for (int part = 0; part < parts.partCount(); part++) {
      String name = bodies.nameOf(part).isEmpty() ? options.name() : bodies.nameOf(part);
      OptionalInt colour = options.partColour(parts.firstFace(part));
      if (parts.isSolid(part)) {
        product.addSolid(
            name,
            colour,
            shell.apply(part),
            parts.voidsOf(part).stream().map(shell::apply).toList());
      } else if (!parts.isVoid(part)) {
        product.addSheet(name, colour, shell.apply(part));
      }
    }
    product.finish(options.unit(), bodies.resolution());
    file.end();
  }
}
