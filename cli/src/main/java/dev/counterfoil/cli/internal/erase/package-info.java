/** Chooses the records to erase, and has the journal and its copies replace them with tombstones. */
@NullMarked
package dev.counterfoil.cli.internal.erase;

import org.jspecify.annotations.NullMarked;
