package org.capwright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Remedy;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
  @Test
  void aNodeWithTwoEdgesIsNamedAndCanBeDissolved() {
    double[] points = {
      0, -1, 0, 0, 0, 0.4, 0, 1, 0, -1, 0.7, 0, -1, -0.7, 0, 1, -0.7, 0, 1, 0.7, 0
    };
    ControlMesh mesh =
        ControlMesh.of(points, List.of(new int[] {0, 1, 2, 3, 4}, new int[] {2, 1, 0, 5, 6}));
    assertMended(
        mesh, "node 2 has only two edges, so the surface has no normal there (to dissolve node 2,");
  }

  @Test
  void nodesAtOnePlaceAreNamedAndCanBeWelded() {
    double[] points = {0, 0, 0, 2, 0, 0, 1, 1, 0, 1, 1, 0};
    assertMended(
        ControlMesh.of(points, List.<int[]>of(new int[] {0, 1, 2, 3})),
        "nodes 3 and 4 lie at the same place");
  }

  private static void assertMended(ControlMesh mesh, String warning) {
    try (Document document = Document.of(mesh, Extensions.installed())) {
      List<String> warnings = Diagnosis.warnings(diagnose(document));
      assertTrue(warnings.size() == 1 && warnings.get(0).startsWith(warning), warnings.toString());
      Remedy remedy = diagnose(document).get(0).remedy().orElseThrow();
      document.edit(remedy.operation(), remedy.selection());
      assertEquals(List.of(), diagnose(document));
    }
  }

  private static List<Diagnosis> diagnose(Document document) {
    return Diagnosis.of(Documents.patches(document), document.mesh(), Progress.NONE);
  }
}
