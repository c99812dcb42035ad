package dev.counterfoil.sink.rig;

import java.util.List;
import java.util.Map;

/** A topic, database or receiver of one test's own, on a server that can be stopped and started again. */
public interface Destination {

    /** Returns the name of the sink that writes here. */
    String sink();

    /** Returns that sink's settings, by their full names. */
    Map<String, String> settings();

    /** Returns every record that has arrived, as its exact text, with any duplicates. */
    List<String> lines() throws Exception;

    void stop() throws Exception;

    void start() throws Exception;
}
