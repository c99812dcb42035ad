package dev.counterfoil.cli.internal.query;

/** Remembers at least the latest half a million record ids, as 64-bit fingerprints in at most 16 MiB. */
public final class RecentIds {
    private static final int MAX_SLOTS = 1 << 20;

    private long[] newer = new long[1 << 10];
    private long[] older = new long[1];
    private int count;

    /** Returns whether the id is new. */
    public boolean add(String id) {
        long fingerprint = fingerprint(id);
        if (contains(fingerprint)) {
            return false;
        }
        if (count == newer.length / 2) {
            makeRoom();
        }
        newer[slot(newer, fingerprint)] = fingerprint;
        count++;
        return true;
    }

    boolean contains(String id) {
        return contains(fingerprint(id));
    }

    private boolean contains(long fingerprint) {
        return newer[slot(newer, fingerprint)] != 0 || older[slot(older, fingerprint)] != 0;
    }

    private void makeRoom() {
        long[] full = newer;
        if (full.length == MAX_SLOTS) {
            older = full;
            newer = new long[MAX_SLOTS];
            count = 0;
            return;
        }
        newer = new long[full.length * 2];
        for (long fingerprint : full) {
            if (fingerprint != 0) {
                newer[slot(newer, fingerprint)] = fingerprint;
            }
        }
    }

    /** Returns where a fingerprint is, or the empty slot where it belongs. */
    private static int slot(long[] table, long fingerprint) {
        int slot = (int) (fingerprint >>> 32) & (table.length - 1);
        while (table[slot] != 0 && table[slot] != fingerprint) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private static long fingerprint(String id) {
        long hash = id.length();
        for (int i = 0; i < id.length(); i++) {
            hash = (hash ^ id.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash == 0 ? 1 : hash;
    }
}
