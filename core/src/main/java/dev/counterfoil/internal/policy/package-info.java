/** Decides what is recorded, how fully and how surely: the defaults, the named rules and their patterns. */
@NullMarked
package dev.counterfoil.internal.policy;

import org.jspecify.annotations.NullMarked;
