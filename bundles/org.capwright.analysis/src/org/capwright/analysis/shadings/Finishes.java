package org.capwright.analysis.shadings;

import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Finish;
import org.capwright.model.Shading;
import org.capwright.model.Specimen;
import org.capwright.model.Values;

/** The shadings that the viewport works out by itself. */
public abstract class Finishes implements Shading {
  private final Finish finish;

  Finishes(Finish finish) {
    this.finish = finish;
  }

  @Override
  public final Colouring colouring(Specimen specimen, Values values) {
    return finish;
  }

  /** Gives {@link Finish#SHADED}. */
  public static final class Shaded extends Finishes {
    public Shaded() {
      super(Finish.SHADED);
    }
  }

  /** Gives {@link Finish#LAYOUT}. */
  public static final class Layout extends Finishes {
    public Layout() {
      super(Finish.LAYOUT);
    }
  }

  /** Gives {@link Finish#HIGHLIGHT}. */
  public static final class Highlight extends Finishes {
    public Highlight() {
      super(Finish.HIGHLIGHT);
    }
  }

  /** Gives {@link Finish#ZEBRA}. */
  public static final class Zebra extends Finishes {
    public Zebra() {
      super(Finish.ZEBRA);
    }
  }

  /** Gives {@link Finish#ENVIRONMENT}. */
  public static final class Environment extends Finishes {
    public Environment() {
      super(Finish.ENVIRONMENT);
    }
  }
}
