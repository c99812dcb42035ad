package dev.counterfoil.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.StringJoiner;
import java.util.UUID;

/** Makes the JSON of an order, in any size. */
public final class Orders {
    public static final String SECRET = "Xk29plum";

    private Orders() {}

    /** Returns an order of at most this size, with two secrets, and with prose or without. */
    public static byte[] json(int bytes, boolean prose) {
        String head = "{\"id\":1042,\"customer\":\"customer-17\",\"password\":\"" + SECRET + "\",\"lines\":[";
        String tail = "],\"token\":\"" + SECRET + "-2\"}";
        StringJoiner order = new StringJoiner(",", head, tail);
        for (int i = 0; order.length() + line(i, prose).length() < bytes; i++) {
            order.add(line(i, prose));
        }
        return order.toString().getBytes(UTF_8);
    }

    private static String line(int index, boolean prose) {
        String more = ",\"ref\":\"" + new UUID(index * 7919L, index * 104_729L) + "\",\"at\":\"2026-03-01T10:15:30Z\","
                + "\"url\":\"https://shop.example/items/" + index
                + "\",\"note\":\"Leave it with the neighbour, please\"";
        return "{\"sku\":\"SKU-" + (1000 + index) + "\",\"name\":\"Teapot, blue\",\"quantity\":" + (1 + index % 5)
                + ",\"price\":24.5,\"gift\":false" + (prose ? more : "") + "}";
    }
}
