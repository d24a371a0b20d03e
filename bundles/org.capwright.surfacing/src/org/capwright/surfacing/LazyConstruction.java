package org.capwright.surfacing;

import java.util.function.Supplier;
import org.capwright.surfacing.construction.Construction;
import org.eclipse.jdt.annotation.Nullable;

/** Makes a construction once, when it is first asked, so that the stencils it keeps are shared. */
final class LazyConstruction implements Supplier<Construction> {
  private final Supplier<Construction> factory;
  private volatile @Nullable Construction made;

  private LazyConstruction(Supplier<Construction> factory) {
    this.factory = factory;
  }

  static ConstructionInfo wrap(ConstructionInfo info) {
    return new ConstructionInfo(
        info.id(),
        info.label(),
        info.priority(),
        info.degree(),
        info.continuity(),
        info.enabledByDefault(),
        new LazyConstruction(info.factory()),
        info.supersedes());
  }

  @Override
  public Construction get() {
    Construction construction = made;
    return construction != null ? construction : make();
  }

  private synchronized Construction make() {
    Construction construction = made;
    if (construction == null) {
      construction = factory.get();
      made = construction;
    }
    return construction;
  }
}
