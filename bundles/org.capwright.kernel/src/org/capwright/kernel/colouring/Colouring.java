package org.capwright.kernel.colouring;

/** The colours of a surface. Immutable. */
public sealed interface Colouring permits Finish, ValueMap, SeamMap {}
