package org.capwright.modelling.cage;

import java.util.List;
import java.util.function.Function;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.model.Field;
import org.capwright.model.Operation;
import org.capwright.model.Values;
import org.capwright.model.Workpiece;
import org.capwright.modelling.Picked;

/** One of the {@link MeshOperations}, with a field if it takes a number. */
public abstract class Edit implements Operation {
  private final Function<Values, MeshOperation> operation;

  Edit(Function<Values, MeshOperation> operation) {
    this.operation = operation;
  }

  @Override
  public final Workpiece apply(Workpiece work, Values values) {
    return work.edit(operation.apply(values));
  }

  /** See {@link MeshOperations#removeLoop}. */
  public static final class RemoveLoop extends Edit {
    public RemoveLoop() {
      super(values -> MeshOperations.removeLoop());
    }
  }

  /** See {@link MeshOperations#split}. */
  public static final class Split extends Edit {
    public Split() {
      super(values -> MeshOperations.split());
    }
  }

  /** See {@link MeshOperations#dissolve}. */
  public static final class Dissolve extends Edit {
    public Dissolve() {
      super(values -> MeshOperations.dissolve());
    }
  }

  /** See {@link MeshOperations#delete}. */
  public static final class Delete extends Edit {
    public Delete() {
      super(values -> MeshOperations.delete());
    }
  }

  /** See {@link MeshOperations#weld}. */
  public static final class Weld extends Edit {
    public Weld() {
      super(values -> MeshOperations.weld());
    }
  }

  /** See {@link MeshOperations#markSharp}. */
  public static final class MarkSharp extends Edit {
    public MarkSharp() {
      super(values -> MeshOperations.markSharp(true));
    }
  }

  /** See {@link MeshOperations#markSharp}. */
  public static final class MarkSmooth extends Edit {
    public MarkSmooth() {
      super(values -> MeshOperations.markSharp(false));
    }
  }

  /** See {@link MeshOperations#makeT1}. */
  public static final class MakeT1 extends Edit {
    public MakeT1() {
      super(values -> MeshOperations.makeT1());
    }
  }

  /** See {@link MeshOperations#makeT3}. */
  public static final class MakeT3 extends Edit {
    public MakeT3() {
      super(values -> MeshOperations.makeT3());
    }
  }

  /** See {@link MeshOperations#separateTGon}. */
  public static final class SeparateTGon extends Edit {
    public SeparateTGon() {
      super(values -> MeshOperations.separateTGon());
    }
  }

  /** See {@link MeshOperations#slideJunction}. */
  public static final class SlideForward extends Edit {
    public SlideForward() {
      super(values -> MeshOperations.slideJunction(true));
    }
  }

  /** See {@link MeshOperations#slideJunction}. */
  public static final class SlideBack extends Edit {
    public SlideBack() {
      super(values -> MeshOperations.slideJunction(false));
    }
  }

  /** See {@link MeshOperations#extrude}. */
  public static final class Extrude extends Edit {
    public Extrude() {
      super(values -> MeshOperations.extrude(values.number("distance")));
    }

    @Override
    public List<Field> fields(Workpiece work) {
      return List.of(Field.length("distance", "Distance", Picked.usualLength(work, 0.5)));
    }
  }

  /** See {@link MeshOperations#weldWithin}. */
  public static final class WeldWithin extends Edit {
    public WeldWithin() {
      super(values -> MeshOperations.weldWithin(values.number("distance")));
    }

    @Override
    public List<Field> fields(Workpiece work) {
      return List.of(Field.length("distance", "Distance", 0.001));
    }
  }

  /** See {@link MeshOperations#creaseByAngle}. */
  public static final class CreaseByAngle extends Edit {
    public CreaseByAngle() {
      super(values -> MeshOperations.creaseByAngle(values.number("angle")));
    }

    @Override
    public List<Field> fields(Workpiece work) {
      return List.of(Field.angle("angle", "Angle", 45, 0, 180));
    }
  }
}
