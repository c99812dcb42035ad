package dev.counterfoil.internal.mask.formats;

import org.jspecify.annotations.Nullable;

/**
 * The captured start of an HTTP body, as sent.
 *
 * @param bytes read up to {@code length}, and never changed
 * @param cut whether more followed
 * @param maxBytes the most that is decompressed
 */
@SuppressWarnings("ArrayRecordComponent") // A body is lent, never copied or compared.
public record RawBody(
        byte[] bytes,
        int length,
        boolean cut,
        @Nullable String contentType,
        @Nullable String contentEncoding,
        int maxBytes) {}
