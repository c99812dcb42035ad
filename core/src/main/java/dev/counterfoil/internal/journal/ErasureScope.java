package dev.counterfoil.internal.journal;

/** Whose records an erasure is to cover. */
public sealed interface ErasureScope {

    /** Every record with this {@code user.name}, and the rest of the same requests and calls. */
    record User(String name) implements ErasureScope {}

    /** Every record with this {@code http.request.id}. */
    record Request(String id) implements ErasureScope {}
}
