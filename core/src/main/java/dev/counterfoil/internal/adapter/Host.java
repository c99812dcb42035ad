package dev.counterfoil.internal.adapter;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A framework other than CDI that holds the application's settings and beans. */
public interface Host {
    /** Returns the names of the settings that are given. */
    Iterable<String> settingNames();

    Optional<String> setting(String name);

    <T> List<T> beans(Class<T> type);

    /** Returns the one bean of a type that has the name or, for null, is the default one. */
    <T> Optional<T> bean(Class<T> type, @Nullable String name);
}
