package org.capwright.modelling.tidy;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Surface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Remedy;
import org.capwright.mesh.support.Excerpt;
import org.capwright.mesh.support.Region;
import org.capwright.model.Diagnosis;
import org.capwright.model.Workpiece;

/** One run of {@link TidyUp}, over the selected faces or all. */
final class Tidying {
  /** Enough for the caps that a remedy changes to be those of the whole mesh. */
  private static final int LAYERS = 4;

  private static final int ROUNDS = 3;

  /** A smaller gain in variation, which has no unit, is rounding. */
  private static final double NOTICEABLE = 1e-6;

  private final Workpiece start;
  private final int[] faces;
  private final Map<String, Integer> done = new LinkedHashMap<>();

  /** The faces of the start whose remedy did not help. */
  private final BitSet tried = new BitSet();

  private Workpiece work;

  Tidying(Workpiece start) {
    this.start = start;
    work = start;
    Topology mesh = start.mesh().topology();
    faces =
        start.selection().isEmpty()
            ? IntStream.range(0, mesh.faceCount()).toArray()
            : Region.around(mesh, start.selection().allNodes(mesh)).faces();
  }

  Workpiece finish() {
    mendPoints(start.progress().part(0, 0.1));
    joinIfMostlyTriangles();
    for (int round = 0; round < ROUNDS; round++) {
      reconnect(start.progress().part(0.1 + 0.3 * round, 0.4 + 0.3 * round));
    }
    if (done.isEmpty()) {
      return start.telling("No remedy makes the shape fairer.");
    }
    return work.selecting(work.sinceStart().carry(start.selection()))
        .telling(
            done.entrySet().stream()
                .map(count -> count.getValue() + " × " + count.getKey())
                .collect(Collectors.joining(", ", "Tidied up: ", ".")));
  }

  private void mendPoints(Progress progress) {
    Surface surface = start.surface().surface();
    for (Diagnosis fault : Diagnosis.of(surface, Optional.of(start.mesh()), progress)) {
      if (Arrays.binarySearch(faces, surface.face(fault.defect().patch())) >= 0) {
        fault
            .remedy()
            .ifPresent(help -> apply(help.operation(), work.sinceStart().carry(help.selection())));
      }
    }
  }

  /** Among triangles one quad more is no better, so trials would not get started. */
  private void joinIfMostlyTriangles() {
    Topology mesh = work.mesh().topology();
    MeshSelection scope = work.sinceStart().carry(MeshSelection.ofFaces(faces));
    if (2 * IntStream.of(scope.faces()).filter(at -> mesh.faceSize(at) == 3).count()
        > faces.length) {
      work = JoinTriangles.joined(work.selecting(scope), TrianglePairs.USUAL_FOLD, Progress.NONE);
      count("Join Triangles", mesh.faceCount() - work.mesh().topology().faceCount());
    }
  }

  private void reconnect(Progress progress) {
    for (int k = 0; k < faces.length; k++) {
      progress.report((double) k / faces.length);
      int face = work.sinceStart().newFace(faces[k]);
      Optional<Remedy> remedy =
          face == NONE || tried.get(k) ? Optional.empty() : Remedy.forFace(work.mesh(), face);
      if (remedy.isPresent()) {
        tried.set(
            k,
            !(isFairer(remedy.get()) && apply(remedy.get().operation(), remedy.get().selection())));
      }
    }
  }

  private boolean isFairer(Remedy remedy) {
    int[] own = remedy.selection().faces();
    var near = new Excerpt(work.mesh(), new Region(work.mesh().topology(), own).grown(LAYERS));
    MeshSelection selection = MeshSelection.ofFaces(IntStream.of(own).map(near::face).toArray());
    try {
      ControlMesh after = remedy.operation().apply(near.mesh(), selection).mesh();
      return variation(after) < variation(near.mesh()) - NOTICEABLE;
    } catch (EditException doesNotApply) {
      return false;
    }
  }

  private double variation(ControlMesh mesh) {
    return Fairness.of(work.surfaceOf(mesh).patches().orElseThrow()).variation();
  }

  private boolean apply(MeshOperation operation, MeshSelection selection) {
    try {
      work = work.selecting(selection).edit(operation);
      count(operation.label(), 1);
      return true;
    } catch (EditException mendedAlreadyOrInTheWayOfItsImage) {
      return false;
    }
  }

  private void count(String label, int times) {
    if (times > 0) {
      done.put(label, done.getOrDefault(label, 0) + times);
    }
  }
}
