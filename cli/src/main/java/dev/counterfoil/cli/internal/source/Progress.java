package dev.counterfoil.cli.internal.source;

/** Is told how far long work has got. */
public interface Progress {
    Progress NONE = (done, total) -> {};

    /** Takes how many bytes have been read, and how many there are, or zero if that is not known. */
    void at(long done, long total);
}
