package dev.counterfoil.cli.internal.source;

/** A stream of text that leaves out whole lines. One read never returns text from both sides of an omission. */
interface OmitsLines {

    /** Returns how many lines were left out before the text that was read last. */
    long omitted();
}
