/** What a plug-in can add to Capwright besides constructions. */
@NonNullByDefault
package com.example.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
