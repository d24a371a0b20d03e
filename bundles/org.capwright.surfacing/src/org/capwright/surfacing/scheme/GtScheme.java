package org.capwright.surfacing.scheme;

import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.capwright.kernel.CoefficientMap;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshDifference;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.Surfacer;

/** GT-splines: any manifold polygon mesh, covered by the installed constructions. */
public final class GtScheme implements Scheme {
  /** The scheme's id in documents and on the command line. */
  public static final String ID = "gt";

  @Override
  public Optional<Content> adopt(Object imported) {
    return imported instanceof ControlMesh mesh ? Optional.of(new Cage(mesh)) : Optional.empty();
  }

  @Override
  public Content read(RecordReader records) {
    var mesh = new MeshRecords(records);
    while (records.next()) {
      if (!mesh.accept()) {
        throw records.unexpected();
      }
    }
    return new Cage(mesh.mesh());
  }

  private record Cage(ControlMesh cage) implements Content {
    @Override
    public double[] positions() {
      return cage.positions();
    }

    @Override
    public Content withPositions(double[] positions) {
      return new Cage(cage.withPositions(positions));
    }

    @Override
    public Optional<ControlMesh> mesh() {
      return Optional.of(cage);
    }

    @Override
    public Content edited(MeshEdit edit) {
      return new Cage(edit.mesh());
    }

    @Override
    public UnaryOperator<Content> differenceTo(Content other) {
      var difference = new MeshDifference(cage, other.mesh().orElseThrow());
      return content -> new Cage(difference.apply(content.mesh().orElseThrow()));
    }

    @Override
    public void write(RecordWriter records) throws IOException {
      MeshRecords.write(cage, records);
    }

    @Override
    public LiveSurface build(Surfacer constructions, SurfaceOptions options, Progress progress) {
      return new Patches(constructions.build(cage, options, progress));
    }

    @Override
    public LiveSurface rebuild(
        LiveSurface earlier, Surfacer constructions, SurfaceOptions options, Progress progress) {
      return earlier instanceof Patches patches
          ? new Patches(constructions.rebuild(patches.built, cage, options, progress))
          : build(constructions, options, progress);
    }
  }

  private static final class Patches implements LiveSurface {
    private final MeshSurface built;
    private boolean moved;

    Patches(MeshSurface built) {
      this.built = built;
    }

    @Override
    public Surface surface() {
      return built.surface();
    }

    @Override
    public int[] move(int[] nodes, double[] positions) {
      moved |= nodes.length > 0;
      return built.move(nodes, positions);
    }

    @Override
    public Optional<CoefficientMap> map() {
      return Optional.of(built.map());
    }

    @Override
    public int[] patchesOf(int node) {
      return built.patchesOf(node);
    }

    /** Where patches were split to meet the angle tolerance, their number depends on positions. */
    @Override
    public boolean needsRebuild() {
      return moved && built.report().worstAngle().isPresent();
    }

    @Override
    public Optional<SurfaceReport> report() {
      return Optional.of(built.report());
    }
  }
}
