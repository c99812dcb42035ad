package dev.counterfoil.internal.config;

import java.util.Map;
import java.util.Set;

/** What a sink's context offers to a sink that passes a group of settings on to a client library. */
public interface ClientSettings {

    /** Returns a group's settings with those that are written empty, and with the providers' expressions unexpanded. */
    Map<String, String> asWritten(String group, Set<String> providers);
}
