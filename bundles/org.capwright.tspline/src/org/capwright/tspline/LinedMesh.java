package org.capwright.tspline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.DisjointSets;

/**
 * Makes a knot mesh without T-junctions from another, by cutting its faces along {@link KnotLines}.
 *
 * <p>Each face with area becomes a block of cells. Of the cells without area between the copies of
 * a knot on its side, it takes the nearer half: on the border, that is the frame. If the knot comes
 * an even number of times, the blocks on both sides hold the middle cell, and the two become one.
 */
final class LinedMesh {
  private static final long MOST_CELLS = 4_000_000;

  /** The cells of one old face, numbered from {@code first} with s running fastest. */
  private record Block(int first, List<Knot> s, List<Knot> t) {
    List<Knot> lines(Direction direction) {
      return direction == Direction.S ? s : t;
    }

    int count(Direction direction) {
      return Math.max(0, lines(direction).size() - 1);
    }

    int cell(Direction direction, int index, int otherIndex) {
      return first
          + (direction == Direction.S
              ? otherIndex * count(Direction.S) + index
              : index * count(Direction.S) + otherIndex);
    }
  }

  /** Cell {@code high} follows {@code low} in a direction. */
  private record Link(int low, int high, Direction direction) {}

  private final KnotMesh old;
  private final KnotLines linesS;
  private final KnotLines linesT;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Integer> origins = new ArrayList<>();
  private final DisjointSets sameCells;
  private final int[] faceOfCell;

  final KnotMesh mesh;

  LinedMesh(KnotMesh old, KnotLines linesS, KnotLines linesT) {
    this.old = old;
    this.linesS = linesS;
    this.linesT = linesT;
    faceOfCell = new int[addBlocks()];
    sameCells = new DisjointSets(faceOfCell.length);
    for (int face = 0; face < old.size(); face++) {
      if (old.face(face).extent().hasArea()) {
        for (Direction direction : Direction.values()) {
          linkInside(blocks.get(face), direction);
          joinToNext(face, direction);
        }
      }
    }
    sameCells.number(faceOfCell);
    mesh = build();
  }

  /** Returns the old face that a new one with area lies in. They have the same coordinates. */
  int origin(int face) {
    return origins.get(face);
  }

  private int addBlocks() {
    long cells = 0;
    for (int face = 0; face < old.size(); face++) {
      var block = new Block((int) cells, ranked(linesS.in(face)), ranked(linesT.in(face)));
      blocks.add(block);
      cells += (long) block.count(Direction.S) * block.count(Direction.T);
      if (cells > MOST_CELLS) {
        throw new InputException(
            "the degree cannot be raised that far: the knot mesh would have millions of faces");
      }
    }
    return (int) cells;
  }

  /** The copies of a knot have ranks around 0, so a block starts at rank 0 and ends at 0 or 1. */
  private static List<Knot> ranked(NavigableMap<Knot, Integer> multiplicities) {
    var lines = new ArrayList<Knot>();
    multiplicities.forEach(
        (knot, copies) ->
            IntStream.rangeClosed(
                    knot.equals(multiplicities.firstKey()) ? 0 : -(copies - 1) / 2,
                    knot.equals(multiplicities.lastKey()) ? 1 - copies % 2 : copies / 2)
                .forEach(rank -> lines.add(new Knot(knot.exact(), rank))));
    return lines;
  }

  private void linkInside(Block block, Direction direction) {
    for (int row = 0; row < block.count(direction.other()); row++) {
      for (int k = 1; k < block.count(direction); k++) {
        links.add(
            new Link(block.cell(direction, k - 1, row), block.cell(direction, k, row), direction));
      }
    }
  }

  /** Joins a face's block to those beyond its high side. */
  private void joinToNext(int face, Direction direction) {
    Block block = blocks.get(face);
    Direction along = direction.other();
    boolean shared = block.lines(direction).get(block.count(direction)).rank() > 0;
    for (Contact contact : Contact.along(old, face, Side.of(direction, true))) {
      for (Placed beyond : contact.beyond().stream().toList()) {
        Block next = blocks.get(beyond.id());
        Knot start = contact.from().minus(beyond.shift().get(along)).withoutRank();
        int row = Collections.binarySearch(block.lines(along), contact.from());
        int nextRow = Collections.binarySearch(next.lines(along), start);
        for (int end = endOf(face, along, contact.to()); row < end; row++, nextRow++) {
          int low = block.cell(direction, block.count(direction) - 1, row);
          int high = next.cell(direction, 0, nextRow);
          if (shared) {
            sameCells.join(low, high);
          } else {
            links.add(new Link(low, high, direction));
          }
        }
      }
    }
  }

  /** Returns the line of a face's block at which a block that went up to a knot would end. */
  private int endOf(int face, Direction direction, Knot knot) {
    KnotLines lines = direction == Direction.S ? linesS : linesT;
    int copies = Objects.requireNonNull(lines.in(face).get(knot));
    return Collections.binarySearch(blocks.get(face).lines(direction), knot) + 1 - copies % 2;
  }

  private KnotMesh build() {
    var builder = new MeshBuilder();
    for (int face = 0; face < old.size(); face++) {
      Block block = blocks.get(face);
      for (int j = 0; j < block.count(Direction.T); j++) {
        for (int i = 0; i < block.count(Direction.S); i++) {
          if (faceOfCell[block.cell(Direction.S, i, j)] == builder.size()) {
            builder.addFace(
                new Rectangle(
                    new Place(block.s.get(i), block.t.get(j)),
                    new Place(block.s.get(i + 1), block.t.get(j + 1))));
            origins.add(face);
          }
        }
      }
    }
    links.stream()
        .map(link -> new Link(faceOfCell[link.low], faceOfCell[link.high], link.direction))
        .distinct()
        .forEach(link -> builder.join(link.low, link.direction, link.high));
    return builder.build();
  }
}
