package dev.counterfoil.harness;

import dev.counterfoil.internal.json.JsonValue;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One customer's visit to a sample shop: log in, order, get a refund, and ask for it twice. */
public record ShopVisit(String token, Step login, Step order, Step refund, Step failure) {
    public static final String PASSWORD = "correct-horse";
    public static final String CARD = "4111 1111 1111 1111";
    public static final String IBAN = "NO9386011117947";

    /** A request and what came of it. */
    public record Step(String path, int status, String requestId, String body) {}

    public static ShopVisit to(Server shop) throws IOException, InterruptedException {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        Step login = post(client, shop, "/login", null, "{\"user\":\"customer\",\"password\":\"" + PASSWORD + "\"}");
        String token =
                JsonValue.parse(login.body()).child("token").orElseThrow().text();
        Step order = post(
                client, shop, "/orders", token, "{\"item\":\"teapot\",\"quantity\":2,\"cardNumber\":\"" + CARD + "\"}");
        String refunds = "/orders/"
                + JsonValue.parse(order.body()).child("id").orElseThrow().text() + "/refund";
        String account = "{\"iban\":\"" + IBAN + "\"}";
        return new ShopVisit(
                token,
                login,
                order,
                post(client, shop, refunds, token, account),
                post(client, shop, refunds, token, account));
    }

    public List<Step> steps() {
        return List.of(login, order, refund, failure);
    }

    /** Posts JSON to the shop, with a token or without. */
    public static Step post(HttpClient client, Server shop, String path, @Nullable String token, String json)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(shop.uri(path))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Step(
                path,
                reply.statusCode(),
                reply.headers().firstValue("X-Request-Id").orElse("-"),
                reply.body());
    }
}
