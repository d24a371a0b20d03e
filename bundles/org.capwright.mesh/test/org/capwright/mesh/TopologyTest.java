package org.capwright.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopologyTest {
  private static Topology parse(int nodeCount, String faces) {
    return Topology.of(
        nodeCount,
        Arrays.stream(faces.split("/"))
            .map(face -> Arrays.stream(face.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toList());
  }

  @Test
  void walksAroundInnerAndBoundaryNodes() {
    Topology fan = parse(6, "0 1 2/0 2 3/0 3 4/0 4 1");
    assertArrayEquals(new int[] {0, 3, 6, 9}, fan.nodeCorners(0));
    assertFalse(fan.isBoundaryNode(0));
    assertArrayEquals(new int[] {4, 2}, fan.nodeCorners(2));
    assertEquals(3, fan.valence(2));
    assertEquals(0, fan.valence(5));
    assertEquals(1, fan.findEdge(2, 1));
    assertEquals(Topology.NONE, fan.findEdge(1, 3));
  }

  @Test
  void numbersPartsByTheirFirstFaces() {
    assertArrayEquals(new int[] {0, 1, 0}, parse(7, "0 1 2/4 5 6/0 2 3").parts());
  }

  @Test
  void marksBothHalvesOfASharpEdge() {
    var edges = new BitSet();
    edges.set(2);
    assertEquals(
        "{2, 3}", parse(4, "0 1 2/0 2 3").withSharp(edges, new BitSet()).sharpEdges() + "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1 2/0 1|1|face 2 has fewer than three nodes",
        "0 1 2/1 0 7|1|face 2 uses node 8, but the last node is 5",
        "0 1 2 1|0|face 1 uses node 2 twice",
        "0 1 2/1 0 3/0 1 4|2|node 1 to node 2 is non-manifold: faces 1, 2 and 3",
        "0 1 2/0 1 3|1|faces 1 and 2 both run from node 1 to node 2",
        "0 1 2/0 3 4|1|node 1 is non-manifold"
      })
  void namesTheFaultAndItsPlace(String faces, int face, String message) {
    MeshException fault = assertThrows(MeshException.class, () -> parse(5, faces));
    assertTrue(fault.getMessage().contains(message), fault.getMessage());
    assertEquals(face, fault.face());
  }

  /** Takes some faces of a bipyramid, whose tips have many edges, and moves a few corners. */
  @Test
  void acceptsJustTheManifoldsAndFindsTheirTwins() {
    var random = new Random(3);
    int accepted = 0;
    for (int trial = 0; trial < 2000; trial++) {
      int sides = 3 + random.nextInt(9);
      List<int[]> faces = new ArrayList<>();
      for (int side = 0; side < sides; side++) {
        faces.add(new int[] {sides, side, (side + 1) % sides});
        faces.add(new int[] {sides + 1, (side + 1) % sides, side});
      }
      Collections.shuffle(faces, random);
      faces.subList(0, random.nextInt(3)).clear();
      for (int moves = random.nextInt(3); moves > 0; moves--) {
        int[] face = faces.get(random.nextInt(faces.size()));
        int node = random.nextInt(sides + 4);
        if (Arrays.stream(face).noneMatch(other -> other == node)) {
          face[random.nextInt(3)] = node;
        }
      }
      if (!isManifold(faces)) {
        assertThrows(MeshException.class, () -> Topology.of(sides + 4, faces));
        continue;
      }
      accepted++;
      Topology mesh = Topology.of(sides + 4, faces);
      for (int corner = 0; corner < mesh.cornerCount(); corner++) {
        int twin = Topology.NONE;
        for (int other = 0; other < mesh.cornerCount(); other++) {
          if (mesh.node(other) == mesh.endNode(corner)
              && mesh.endNode(other) == mesh.node(corner)) {
            twin = other;
          }
        }
        assertEquals(twin, mesh.twin(corner));
      }
      assertEquals(mesh.cornerCount(), IntStream.range(0, sides + 4).map(mesh::facesAround).sum());
    }
    assertTrue(accepted > 400 && accepted < 1600, accepted + " accepted");
  }

  /** No edge is repeated, and the edges opposite each node hang together. */
  private static boolean isManifold(List<int[]> triangles) {
    Set<List<Integer>> edges = new HashSet<>();
    Map<Integer, List<Set<Integer>>> links = new HashMap<>();
    for (int[] face : triangles) {
      for (int k = 0; k < 3; k++) {
        if (!edges.add(List.of(face[k], face[(k + 1) % 3]))) {
          return false;
        }
        Set<Integer> run = new HashSet<>(List.of(face[(k + 1) % 3], face[(k + 2) % 3]));
        List<Set<Integer>> runs = links.computeIfAbsent(face[k], node -> new ArrayList<>());
        runs.stream().filter(other -> !Collections.disjoint(other, run)).forEach(run::addAll);
        runs.removeIf(run::containsAll);
        runs.add(run);
      }
    }
    return links.values().stream().allMatch(runs -> runs.size() == 1);
  }
}
