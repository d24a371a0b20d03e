package org.capwright.surfacing.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.Place;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How faces are dealt out to sections. */
class PartitionTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 1000})
  void eachFaceIsInOneSectionWithAllOthersAtItsIrregularNodes(int length) {
    Topology box = Primitives.box(1, 1, 1, 4, 5, 6).topology();
    var partition = new Partition(box, new BaseMesh(box).corners(), length);
    assertArrayEquals(
        IntStream.range(0, box.faceCount()).toArray(),
        IntStream.range(0, partition.sectionCount())
            .flatMap(section -> IntStream.of(partition.faces(section)))
            .sorted()
            .toArray());
    assertEquals(
        box.faceCount() - 24,
        IntStream.range(0, box.faceCount()).filter(partition::isPlain).count());
    for (int corner = 0; corner < box.cornerCount(); corner++) {
      if (box.valence(box.node(corner)) == 3) {
        assertEquals(
            partition.sectionOf(Place.ofNode(box.node(corner))),
            partition.sectionOf(box.face(corner)));
      }
    }
  }
}
