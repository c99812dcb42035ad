package dev.counterfoil.sink.otel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** The numbers and byte strings of one message in the wire format of Protocol Buffers, by field number. */
final class ProtobufMessage {
    private final Map<Long, Long> numbers = new HashMap<>();
    private final Map<Long, byte[]> strings = new HashMap<>();

    /**
     * Reads a message. A field that it lacks has the default value.
     *
     * @throws IllegalArgumentException if the bytes are not one
     */
    ProtobufMessage(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        while (in.hasRemaining()) {
            long tag = varint(in);
            long field = tag >>> 3;
            require(field > 0);
            switch ((int) (tag & 7)) {
                case ProtobufWriter.VARINT -> numbers.put(field, varint(in));
                case ProtobufWriter.LENGTH_DELIMITED -> strings.put(field, take(in, varint(in)));
                case ProtobufWriter.FIXED_64 -> take(in, Long.BYTES);
                case ProtobufWriter.FIXED_32 -> take(in, Integer.BYTES);
                default -> require(false);
            }
        }
    }

    long number(long field) {
        return numbers.getOrDefault(field, 0L);
    }

    String text(long field) {
        return new String(strings.getOrDefault(field, new byte[0]), UTF_8);
    }

    ProtobufMessage message(long field) {
        return new ProtobufMessage(strings.getOrDefault(field, new byte[0]));
    }

    private static long varint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            require(in.hasRemaining() && shift < Long.SIZE);
            byte next = in.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    private static byte[] take(ByteBuffer in, long length) {
        require(length >= 0 && length <= in.remaining());
        byte[] bytes = new byte[(int) length];
        in.get(bytes);
        return bytes;
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException("Not a Protocol Buffers message");
        }
    }
}
