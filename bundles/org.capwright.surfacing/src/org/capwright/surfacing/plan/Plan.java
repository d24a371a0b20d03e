package org.capwright.surfacing.plan;

import java.util.Comparator;
import java.util.List;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.map.StepMap;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.SurfaceReport.Cap;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.seams.SeamFinder;
import org.eclipse.jdt.annotation.Nullable;

/** A surface as far as connectivity decides it: the patches of its sections, numbered in turn. */
public final class Plan implements PatchLayout {
  private final Topology control;
  private final List<Section> sections;

  /** These are by patch. */
  private final Placement[] placements;

  private final Cover.Piece[] pieces;
  private final int[] pieceNumbers;
  private final int[] firstCoefficients;

  private volatile @Nullable Seams seams;

  Plan(Topology control, List<Section> sections) {
    this.control = control;
    this.sections = sections;
    int count = sections.stream().mapToInt(section -> section.pieces().length).sum();
    placements = new Placement[count];
    pieces = new Cover.Piece[count];
    pieceNumbers = new int[count];
    firstCoefficients = new int[count + 1];
    int first = 0;
    for (Section section : sections) {
      int length = section.pieces().length;
      System.arraycopy(section.placements(), 0, placements, first, length);
      System.arraycopy(section.pieces(), 0, pieces, first, length);
      first += length;
    }
    for (int patch = 0; patch < count; patch++) {
      boolean continues = patch > 0 && placements[patch] == placements[patch - 1];
      pieceNumbers[patch] = continues ? pieceNumbers[patch - 1] + 1 : 0;
      firstCoefficients[patch + 1] =
          Math.addExact(firstCoefficients[patch], pieces[patch].coefficientCount());
    }
  }

  /** Returns the map from the nodes to the coefficients. */
  public StepMap toMap() {
    return new StepMap(control.nodeCount(), sections.stream().map(Section::block).toList(), this);
  }

  public List<Cap> caps() {
    return sections.stream().flatMap(section -> section.caps().stream()).toList();
  }

  public List<SurfaceReport.Fallback> fallbacks() {
    return sections.stream()
        .flatMap(section -> section.fallbacks().stream())
        .sorted(Comparator.comparingInt(SurfaceReport.Fallback::face))
        .toList();
  }

  public int refinedQuads() {
    return sections.stream().mapToInt(Section::refinedQuads).sum();
  }

  Topology control() {
    return control;
  }

  List<Section> sections() {
    return sections;
  }

  Placement placement(int patch) {
    return placements[patch];
  }

  @Override
  public int patchCount() {
    return pieces.length;
  }

  @Override
  public int degreeU(int patch) {
    return pieces[patch].degreeU();
  }

  @Override
  public int degreeV(int patch) {
    return pieces[patch].degreeV();
  }

  @Override
  public double @Nullable [] weights(int patch) {
    return pieces[patch].weights();
  }

  @Override
  public int firstCoefficient(int patch) {
    return firstCoefficients[patch];
  }

  /** Names the {@link Site}, and the piece if there are several: f12-2 is the second in face 12. */
  @Override
  public String name(int patch) {
    Placement placement = placements[patch];
    return placement.origin().name()
        + (placement.cover().pieces().size() == 1 ? "" : "-" + (pieceNumbers[patch] + 1));
  }

  @Override
  public String construction(int patch) {
    return placements[patch].construction();
  }

  @Override
  public int face(int patch) {
    return placements[patch].face(pieceNumbers[patch]);
  }

  @Override
  public Seams seams() {
    return seams(Progress.NONE);
  }

  @Override
  public Seams seams(Progress progress) {
    Seams found = seams;
    return found != null ? found : findSeams(progress);
  }

  private synchronized Seams findSeams(Progress progress) {
    Seams found = seams;
    if (found == null) {
      List<BaseMesh.Split> splits =
          sections.stream().flatMap(section -> section.splits().stream()).toList();
      var finder = new SeamFinder(new BaseMesh(control).with(splits), patchCount());
      for (int patch = 0; patch < patchCount(); patch++) {
        if (pieceNumbers[patch] == 0) {
          progress.report((double) patch / patchCount());
          finder.lay(placements[patch].cover(), patch, placements[patch].rim());
        }
      }
      found = finder.finish();
      seams = found;
    }
    return found;
  }
}
