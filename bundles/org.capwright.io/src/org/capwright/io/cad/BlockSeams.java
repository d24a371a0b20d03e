package org.capwright.io.cad;

import java.util.ArrayList;
import java.util.List;
import org.capwright.kernel.Seams;

/** Finds how blocks meet. Seams of their patches that continue each other become one. */
final class BlockSeams {
  private static final double SAME = 1e-11;

  /** A stretch of a block's side, counter-clockwise. */
  private record Stretch(int block, int side, double from, double to) {
    double length() {
      return to - from;
    }

    boolean leadsTo(Stretch next) {
      return block == next.block && side == next.side && Math.abs(next.from - to) < SAME;
    }
  }

  private final Seams seams;
  private final Stretch[] stretches;
  private final boolean[] done;
  private final Seams.Builder joined;

  private BlockSeams(Seams seams, int blockCount) {
    this.seams = seams;
    stretches = new Stretch[2 * seams.count()];
    done = new boolean[seams.count()];
    joined = new Seams.Builder(blockCount);
  }

  /** Returns seams in which each block counts as one patch. */
  static Seams of(List<Block> blocks, Seams seams) {
    var finder = new BlockSeams(seams, blocks.size());
    List<int[]> outlines = new ArrayList<>();
    for (Block block : blocks) {
      outlines.add(finder.place(block, outlines.size()));
    }
    outlines.forEach(finder::addEdges);
    return finder.joined.build();
  }

  private int[] place(Block block, int number) {
    double[][] breaks = {block.breaks(0), block.breaks(1)};
    List<Block.OutlineUse> outline = block.outline(seams);
    for (Block.OutlineUse piece : outline) {
      int side = piece.side();
      double low = breaks[side % 2][piece.place()[side % 2]];
      double high = breaks[side % 2][piece.place()[side % 2] + 1];
      double start = side < 2 ? low : 1 - high;
      double end = side < 2 ? high : 1 - low;
      double from = seams.from(piece.use());
      double to = seams.to(piece.use());
      stretches[piece.use()] =
          new Stretch(number, side, (1 - from) * start + from * end, (1 - to) * start + to * end);
    }
    return outline.stream().mapToInt(Block.OutlineUse::use).toArray();
  }

  private void addEdges(int[] outline) {
    for (int at = 0; at < outline.length; at++) {
      int first = outline[at];
      if (!done[first / 2]) {
        done[first / 2] = true;
        while (at + 1 < outline.length && continues(outline[at], outline[at + 1])) {
          done[outline[++at] / 2] = true;
        }
        addEdge(first, outline[at]);
      }
    }
  }

  private void addEdge(int first, int last) {
    Stretch start = stretches[first];
    if (seams.isPole(first / 2)) {
      joined.pole(start.block, start.side);
      return;
    }
    joined.add(start.block, start.side, start.from, stretches[last].to);
    if (!seams.isBorder(first / 2)) {
      Stretch mate = stretches[last ^ 1];
      joined.meets(mate.block, mate.side, mate.from, stretches[first ^ 1].to);
    }
  }

  /** One edge must run at proportional speed on both of its faces. */
  private boolean continues(int use, int next) {
    if (done[next / 2] || !stretches[use].leadsTo(stretches[next])) {
      return false;
    }
    if (seams.isPole(use / 2)) {
      return true;
    }
    if (seams.isBorder(use / 2) || seams.isBorder(next / 2)) {
      return seams.isBorder(use / 2) && seams.isBorder(next / 2);
    }
    double speed = stretches[use].length() / stretches[use ^ 1].length();
    double nextSpeed = stretches[next].length() / stretches[next ^ 1].length();
    return stretches[next ^ 1].leadsTo(stretches[use ^ 1])
        && Math.abs(nextSpeed / speed - 1) < SAME;
  }
}
