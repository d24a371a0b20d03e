package org.capwright.gpt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshDifference;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.surfacing.scheme.MeshRecords;
import org.capwright.surfacing.scheme.RecordWriter;
import org.capwright.surfacing.support.MappedSurface;
import org.eclipse.jdt.annotation.Nullable;

/** A control mesh with knot intervals, standing for a G1 surface. Immutable. */
public final class GptMesh implements GptContent {
  static final String INTERVAL = "interval";

  private static final double SHORTEST = 1e-6;
  private static final double LONGEST = 1e6;

  private final ControlMesh control;
  private final List<Choice> choices;
  private final Stars stars;

  /** The interval that was chosen for the edge between two nodes, and so for its strip. */
  public record Choice(int from, int to, double interval) {}

  GptMesh(ControlMesh control, List<Choice> choices, Stars stars) {
    this.stars = stars;
    this.control = control;
    this.choices = List.copyOf(choices);
  }

  /**
   * Takes a mesh with the default intervals.
   *
   * @throws InputException if an inner node has only two edges
   */
  public static GptMesh of(ControlMesh control) {
    requireThreeEdges(control.topology());
    return new GptMesh(control, List.of(), Stars.PAPER);
  }

  static void requireThreeEdges(Topology topology) {
    for (int node = 0; node < topology.nodeCount(); node++) {
      if (topology.valence(node) == 2 && !topology.isBoundaryNode(node)) {
        throw new InputException(
            "Inner node "
                + (node + 1)
                + " has only two edges, and the GPT scheme needs three;"
                + " dissolve the node, or use the GT scheme");
      }
    }
  }

  /** Returns the intervals that were set. The others follow from them and from the faces. */
  public List<Choice> chosenIntervals() {
    return choices;
  }

  /** Returns the knot interval of the edge at each corner; of its halves, if it is subdivided. */
  public double[] knotIntervals() {
    Topology topology = control.topology();
    return unrepaired()
        .map(mesh -> mesh.lengths)
        .orElseGet(
            () -> {
              TMesh halves = cells().mesh();
              return IntStream.range(0, topology.cornerCount())
                  .mapToDouble(corner -> halves.length(4 * corner))
                  .toArray();
            });
  }

  /**
   * Sets the knot interval of the edges at some corners, and so of all edges opposite to them.
   *
   * @throws InputException if it is out of range, or T-junctions leave no room for it
   */
  public GptMesh withKnotInterval(double interval, int... corners) {
    requireInRange(interval);
    Topology topology = control.topology();
    IntUnaryOperator strip =
        MeshCells.sides(topology)
            .<IntUnaryOperator>map(sides -> new KnotIntervals(topology, sides)::strip)
            .orElse(topology::edge);
    // The first choice for a strip counts, so the new ones go first.
    Map<Integer, Choice> byStrip = new LinkedHashMap<>();
    for (int corner : corners) {
      var choice = new Choice(topology.node(corner), topology.endNode(corner), interval);
      byStrip.putIfAbsent(strip.applyAsInt(corner), choice);
    }
    for (Choice old : choices) {
      byStrip.putIfAbsent(strip.applyAsInt(topology.findEdge(old.from, old.to)), old);
    }
    var result = new GptMesh(control, List.copyOf(byStrip.values()), stars);
    if (result.unrepaired().isEmpty() && unrepaired().isPresent()) {
      throw new InputException(
          "With that interval, opposite sides of a face with T-junctions cannot be equally long");
    }
    return result;
  }

  /**
   * Returns the same surface with control points of its own. Its faces are the patches, so nodes,
   * edges and faces keep their numbers unless the mesh had to be subdivided or repaired.
   */
  public GptSpline toSpline(Progress progress) {
    return GptSpline.of(cells().map(positions(), progress).data());
  }

  @Override
  public Stars stars() {
    return stars;
  }

  @Override
  public GptMesh withStars(Stars choice) {
    return new GptMesh(control, choices, choice);
  }

  @Override
  public double[] positions() {
    return control.positions();
  }

  @Override
  public GptMesh withPositions(double[] positions) {
    return new GptMesh(control.withPositions(positions), choices, stars);
  }

  @Override
  public Optional<ControlMesh> mesh() {
    return Optional.of(control);
  }

  @Override
  public GptMesh edited(MeshEdit edit) {
    Topology topology = edit.mesh().topology();
    List<Choice> kept =
        choices.stream()
            .map(old -> new Choice(edit.newNode(old.from), edit.newNode(old.to), old.interval))
            .filter(choice -> choice.from != Topology.NONE && choice.to != Topology.NONE)
            .filter(choice -> topology.findEdge(choice.from, choice.to) != Topology.NONE)
            .toList();
    requireThreeEdges(topology);
    return new GptMesh(edit.mesh(), kept, stars);
  }

  @Override
  public UnaryOperator<Content> differenceTo(Content other) {
    if (!(other instanceof GptMesh target)) {
      return content -> other;
    }
    var difference = new MeshDifference(control, target.control);
    List<Choice> newChoices = target.choices;
    Stars newStars = target.stars;
    return content ->
        new GptMesh(difference.apply(content.mesh().orElseThrow()), newChoices, newStars);
  }

  @Override
  public void write(RecordWriter records) throws IOException {
    GptScheme.write(stars, records);
    MeshRecords.write(control, records);
    for (Choice choice : choices) {
      records
          .begin(INTERVAL)
          .index(choice.from)
          .index(choice.to)
          .number(choice.interval)
          .endRecord();
    }
  }

  @Override
  public LiveSurface build(Surfacer constructions, SurfaceOptions options, Progress progress) {
    MeshCells cells = cells();
    return new MappedSurface(cells.map(positions(), progress).patches, warnings(cells));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof GptMesh other
        && control.equals(other.control)
        && choices.equals(other.choices)
        && stars == other.stars;
  }

  @Override
  public int hashCode() {
    return control.hashCode() + choices.hashCode();
  }

  static void requireInRange(double interval) {
    if (!(interval >= SHORTEST && interval <= LONGEST)) {
      throw new InputException("A knot interval must be from 1e-6 to 1e6, not " + interval);
    }
  }

  MeshCells cells() {
    MeshCells cells = MeshCells.of(control.topology(), chosen());
    cells.mesh().stars = stars;
    return cells;
  }

  List<String> warnings(MeshCells cells) {
    var warnings = new ArrayList<>(cells.notes());
    if (!control.topology().sharpEdges().isEmpty() || !control.topology().sharpNodes().isEmpty()) {
      warnings.add("The GPT scheme rounds sharp edges and corners; the GT scheme keeps them.");
    }
    if (control.topology().hasSoftCreases()) {
      warnings.add("The GPT scheme takes soft creases as smooth; the GT scheme keeps them.");
    }
    if (!control.topology().holes().isEmpty()) {
      warnings.add("The GPT scheme covers faces marked as holes; the GT scheme leaves them out.");
    }
    return List.copyOf(warnings);
  }

  private Optional<TMesh> unrepaired() {
    Topology topology = control.topology();
    return MeshCells.sides(topology)
        .flatMap(sides -> MeshCells.withIntervals(topology, sides, chosen()));
  }

  private Map<Integer, Double> chosen() {
    Map<Integer, Double> byCorner = new LinkedHashMap<>();
    for (Choice choice : choices) {
      byCorner.putIfAbsent(control.topology().findEdge(choice.from, choice.to), choice.interval);
    }
    return byCorner;
  }
}
