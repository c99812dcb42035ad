package dev.counterfoil.internal.mask;

import java.util.ArrayList;
import java.util.List;

/** The values of six or more characters hidden in one call or exchange. For one thread at a time. */
public final class Echoes {
    private final List<String> values = new ArrayList<>();

    public void add(String value) {
        if (value.length() >= 6) {
            values.add(value);
        }
    }

    public void addAll(Echoes other) {
        values.addAll(other.values);
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Returns the bytes retained. */
    public long size() {
        return values.stream().mapToLong(String::length).sum();
    }

    /** Hides each echo in a text. */
    public String remove(String text) {
        String result = text;
        for (String value : values) {
            result = result.replace(value, Masker.HIDDEN);
        }
        return result;
    }
}
