package org.capwright.surfacing.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Lazy;
import org.capwright.kernel.support.Workers;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.Place;

/** Plans those sections of a mesh that have no plan yet, on several threads. */
public final class Planner {
  /** A section this long is planned within the processor's cache. */
  public static final int SECTION_LENGTH = 1024;

  private final Topology control;
  private final Candidates candidates;
  private final BaseMesh unsplit;
  private final Partition partition;
  private final Section[] sections;
  private final BitSet missing = new BitSet();

  public Planner(Topology mesh, Candidates candidates, int sectionLength) {
    control = mesh.withSharpFrom(candidates.options().sharpFrom());
    this.candidates = candidates;
    unsplit = new BaseMesh(control);
    partition = new Partition(control, unsplit.corners(), sectionLength);
    sections = new Section[partition.sectionCount()];
    missing.set(0, sections.length);
  }

  /** Takes over the sections of an earlier plan that are far from any change. */
  public void reuse(Plan earlier, Candidates itsCandidates) {
    if (!candidates.canContinue(itsCandidates)) {
      return;
    }
    var changes = new Changes(earlier.control(), control);
    changes.addChoices(itsCandidates.options(), candidates.options());
    for (int k = 0; k < Math.min(sections.length, earlier.sections().size()); k++) {
      sections[k] = earlier.sections().get(k);
      missing.set(k, !Arrays.equals(sections[k].faces(), partition.faces(k)));
    }
    changes.faces().stream().map(partition::sectionOf).forEach(missing::set);
  }

  /** Asks for finer bicubics at a place in the next plan. */
  public void split(Place place) {
    candidates.fineness().split(place);
    missing.set(partition.sectionOf(place));
  }

  /** Returns a plan without gaps. It sets aside constructions that fail. */
  public Plan plan(Progress progress) {
    while (true) {
      try {
        planMissing(progress);
        List<Section> all = List.of(sections);
        var plan = new Lazy<>(() -> new Plan(control, all));
        Workers.runAll(
            plan::get, () -> GapProbe.check(control, partition, all, missing, candidates));
        missing.clear();
        return plan.get();
      } catch (ConstructionFault fault) {
        candidates.setAside(fault.verdict);
        missing.set(0, sections.length);
      }
    }
  }

  /** Each round ends with the splits that sections have asked for, until none does. */
  private void planMissing(Progress progress) {
    List<SectionPlanner> waiting = new ArrayList<>();
    missing.stream().forEach(k -> waiting.add(new SectionPlanner(k, partition, candidates)));
    BaseMesh base = unsplit;
    for (double done = 0; !waiting.isEmpty(); done = 1 - (1 - done) / 5) {
      BaseMesh current = base;
      current.corners();
      Workers.run(
          waiting.size(),
          () -> newWorker(current, waiting),
          progress.part(done, 1 - (1 - done) / 5));
      waiting.removeIf(planner -> planner.wantedSplits().isEmpty());
      base = base.with(waiting.stream().flatMap(p -> p.wantedSplits().stream()).toList());
    }
  }

  private IntConsumer newWorker(BaseMesh base, List<SectionPlanner> waiting) {
    var space = new Workspace(base);
    return task -> {
      SectionPlanner planner = waiting.get(task);
      planner.plan(space).ifPresent(section -> sections[planner.section()] = section);
    };
  }
}
