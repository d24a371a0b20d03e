package org.capwright.modelling.bodies;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.PartNames;
import org.capwright.mesh.edit.EditException;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/** Names the bodies that the selection touches, or the only one. */
public final class Rename implements Operation {
  @Override
  public List<Field> fields(Workpiece work) {
    return List.of(Field.text("name", "Name", work.state().partNames().of(faces(work)[0])));
  }

  @Override
  public Workpiece apply(Workpiece work, Values values) {
    var chosen = new BitSet();
    IntStream.of(faces(work)).forEach(chosen::set);
    PartNames old = work.state().partNames();
    return work.named(
        PartNames.ofFaces(
            work.mesh().topology().faceCount(),
            face -> chosen.get(face) ? values.text("name") : old.of(face)));
  }

  private static int[] faces(Workpiece work) {
    List<int[]> parts = Picked.parts(work.mesh().topology(), work.selection());
    var cavities = new Cavities(work.mesh(), parts);
    long bodies = IntStream.range(0, parts.size()).filter(k -> cavities.owner(k) == k).count();
    if (bodies == 0 || bodies > 1 && work.selection().isEmpty()) {
      throw new EditException("Select some of the body to name");
    }
    return Cavities.with(work.mesh(), work.selection());
  }
}
