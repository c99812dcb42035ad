package dev.counterfoil.internal.engine;

import java.util.Map;

/** What JMX shows. The names of these attributes are documented, and so are fixed. */
public interface DeliveryStatisticsMXBean {

    /** Returns how many records sinks have accepted, summed over the sinks. */
    long getWritten();

    /** Returns how many records were dropped, before the sinks or for one of them. */
    long getDropped();

    /** Returns how many records were in writes that failed, counted at each attempt. */
    long getFailed();

    /** Returns how many records wait to be encoded. */
    long getQueueDepth();

    /** Returns how many records wait for each sink. */
    Map<String, Long> getLag();

    /** Returns why each failing sink fails. */
    Map<String, String> getFailing();
}
