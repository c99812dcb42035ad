package dev.counterfoil.internal.snapshot;

import java.lang.reflect.InvocationTargetException;
import java.util.regex.Pattern;

/** The text that a snapshot has in place of something left out. Always {@code <reason: detail>}, and never any of the value. */
public final class Mark {
    /** The name of the member that ends an object which was cut. */
    static final String CUT_MEMBER = "<cut>";

    private static final Pattern FORM =
            Pattern.compile("<(?:unloaded|computed|opaque|cycle|binary|failed|entry|cut): [^<>]++>");

    private final String text;

    private Mark(String reason, String detail) {
        text = "<" + reason + ": " + detail + ">";
    }

    /** Tells whether text from a snapshot has a mark in it. */
    public static boolean occursIn(String text) {
        return FORM.matcher(text).find();
    }

    /** Returns the mark for persistent state that only a query could give. */
    public static Mark unloaded(Class<?> type) {
        return new Mark("unloaded", type.getTypeName());
    }

    /** Returns the mark for an entity's getter that has no field, and so might run a query. */
    public static Mark computed(Class<?> type) {
        return new Mark("computed", type.getTypeName());
    }

    static Mark opaque(Class<?> type) {
        return new Mark("opaque", type.getTypeName());
    }

    static Mark cycle(Class<?> type) {
        return new Mark("cycle", type.getTypeName());
    }

    /** Returns the mark for binary content. */
    public static Mark binary(int bytes) {
        return new Mark("binary", count(bytes, "byte"));
    }

    /** Names the failure's type alone: its message may quote a secret. */
    static Mark failed(Throwable failure) {
        keepInterruption(failure);
        return new Mark("failed", cause(failure).getClass().getName());
    }

    /** A failure ends with the snapshot, but an interruption was meant for the application. */
    static void keepInterruption(Throwable failure) {
        if (cause(failure) instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
    }

    private static Throwable cause(Throwable failure) {
        Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : null;
        return cause == null ? failure : cause;
    }

    /** Returns what tells a map's key from an earlier one that reads the same. */
    static Mark entry(int number) {
        return new Mark("entry", Integer.toString(number));
    }

    static Mark tooDeep() {
        return new Mark("cut", "too deep");
    }

    static Mark tooLong() {
        return new Mark("cut", "too long");
    }

    /** Returns the mark for the rest of something, given the singular of what it is counted in. */
    static Mark more(int count, String unit) {
        return new Mark("cut", count(count, "more " + unit));
    }

    private static String count(int count, String unit) {
        return count + " " + unit + (count == 1 ? "" : "s");
    }

    @Override
    public String toString() {
        return text;
    }
}
