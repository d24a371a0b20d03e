/** How a surface is to be coloured: what a shading hands to the viewport. */
@NonNullByDefault
package org.capwright.kernel.colouring;

import org.eclipse.jdt.annotation.NonNullByDefault;
