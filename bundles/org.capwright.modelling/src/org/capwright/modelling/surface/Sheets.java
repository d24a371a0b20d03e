package org.capwright.modelling.surface;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Region;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;
import org.capwright.modelling.cage.Flip;
import org.capwright.modelling.fitting.Patches;
import org.capwright.modelling.fitting.Refit;

/**
 * The parts that are to be thickened, on their way from what the user has to what gets offset.
 *
 * @param work selects all of their faces
 * @param shape the surface that they had
 * @param deviation how far theirs now lies from that
 */
record Sheets(Workpiece work, PatchSurface shape, double deviation, int refinements) {
  /**
   * Takes the parts that are touched, with the closed ones facing outwards and opened, and no
   * hidden faces.
   */
  static Sheets of(Workpiece start) {
    Topology mesh = start.mesh().topology();
    MeshSelection selection = start.selectionOnBothSides();
    var selected = new BitSet();
    IntStream.of(selection.faces()).forEach(selected::set);
    var kept = new IntList();
    var opened = new IntList();
    var insideOut = new IntList();
    for (int[] part : Picked.parts(mesh, selection)) {
      boolean isClosed = new Region(mesh, part).outline().length == 0;
      boolean opens = isClosed && !IntStream.of(part).allMatch(selected::get);
      IntStream.of(part)
          .forEach(
              face -> (opens && selected.get(face) || mesh.isHole(face) ? opened : kept).add(face));
      if (isClosed && Flip.volume(start.mesh(), part) < 0) {
        insideOut.addAll(part);
      }
    }
    Workpiece work =
        insideOut.size() == 0
            ? start
            : start.selecting(MeshSelection.ofFaces(insideOut.toArray())).edit(Flip.PARTS);
    var whole =
        new Sheets(
            work.selecting(MeshSelection.ofFaces(kept.toArray())),
            Patches.over(work.surface(), kept.toArray()),
            0,
            0);
    return opened.size() == 0 ? whole : whole.openedAt(opened.toArray());
  }

  int[] faces() {
    return work.selection().faces();
  }

  List<int[]> parts() {
    return Picked.parts(work.mesh().topology(), work.selection());
  }

  Sheets refined(Progress progress) {
    Workpiece finer =
        work.edit(hardening(work.state().options().sharpFrom())).edit(MeshOperations.refineParts());
    int[] nodes = finer.selection().allNodes(finer.mesh().topology());
    Refit refit = Refit.near(finer, nodes, shape, progress);
    return new Sheets(refit.work(), shape, refit.deviation(), refinements + 1);
  }

  Sheets hemmed(double width, Progress progress) {
    Workpiece hemmed = work.edit(Hem.of(width));
    return refitted(hemmed.selecting(work.selection().with(hemmed.selection())), progress);
  }

  /** Says what has been done to the surface that the user had. */
  Workpiece reported(Workpiece solid, double tolerance) {
    Workpiece told =
        refinements == 0
            ? solid
            : solid.telling(
                "The mesh was refined " + (refinements == 1 ? "once." : refinements + " times."));
    String moved = "The surface moved by " + Picked.text(work, deviation) + ".";
    if (deviation > tolerance) {
      return told.warning(moved, List.of());
    }
    return deviation > 1e-9 * shape.hull().diagonal() ? told.telling(moved) : told;
  }

  /** Refining lowers a sharpness, which would round a crease that has only just enough. */
  private static MeshOperation hardening(double sharpFrom) {
    return MeshOperation.together(
        "Harden",
        (control, selection) -> {
          Topology mesh = control.topology();
          Topology hard = mesh.withSharpFrom(sharpFrom);
          var own = new BitSet();
          IntStream.of(selection.allNodes(mesh)).forEach(own::set);
          Topology marked =
              mesh.withSharpness(
                  at -> (own.get(mesh.node(at)) ? hard : mesh).edgeSharpness(at),
                  node -> (own.get(node) ? hard : mesh).nodeSharpness(node));
          return MeshEdit.inPlace(control, control.withTopology(marked), selection);
        });
  }

  private Sheets openedAt(int[] faces) {
    Workpiece open =
        work.edit(
            MeshOperation.together(
                "Open",
                (mesh, kept) -> {
                  MeshEdit edit = MeshOperations.delete().apply(mesh, MeshSelection.ofFaces(faces));
                  return edit.selecting(edit.carry(kept));
                }));
    // The new border is smooth where the old faces had corners, so it is free to slide.
    int[] whole = Picked.partFaces(work.mesh().topology(), work.selection());
    Sheets fitted =
        new Sheets(work, Patches.over(work.surface(), whole), 0, 0)
            .refitted(open, work.progress().part(0, 0));
    return new Sheets(
        fitted.work, Patches.over(fitted.work.surface(), fitted.faces()), fitted.deviation, 0);
  }

  private Sheets refitted(Workpiece changed, Progress progress) {
    Topology mesh = changed.mesh().topology();
    int[] border = new Region(mesh, changed.selection().faces()).outline();
    Refit refit =
        Refit.near(changed, IntStream.of(border).map(mesh::node).toArray(), shape, progress);
    return new Sheets(refit.work(), shape, Math.max(deviation, refit.deviation()), refinements);
  }
}
