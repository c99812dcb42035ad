package dev.counterfoil.cli.internal.query;

import dev.counterfoil.cli.internal.record.Entry;

/**
 * A record's place in a request's tree.
 *
 * @param depth how many records enclose it
 * @param last whether it is the last child of its parent
 */
public record TreeNode(Entry entry, int depth, boolean last) {}
