package dev.counterfoil.internal.delivery;

/** Recognises event-loop threads, which must never wait. */
public final class EventLoops {
    private EventLoops() {}

    /** Goes by the names that Vert.x and Netty give their threads, which needs neither library. */
    public static boolean isCurrentThread() {
        String name = Thread.currentThread().getName();
        return name.startsWith("vert.x-eventloop") || name.contains("EventLoopGroup");
    }
}
