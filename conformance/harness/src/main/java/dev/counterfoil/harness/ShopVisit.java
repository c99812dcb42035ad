package dev.counterfoil.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterfoil.internal.json.JsonValue;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One visit to a sample shop. A customer orders, changes the address, and tries to refund herself. A clerk refunds her,
 * and tries to again. Last, somebody guesses at the clerk's password.
 *
 * @param target the order, as records name it
 */
public record ShopVisit(
        String target, Step order, Step redirect, Step denial, Step refund, Step secondRefund, Step failedLogin) {
    public static final String CARD = "4111 1111 1111 1111";
    public static final String IBAN = "NO9386011117947";

    static final Login CUSTOMER = new Login("ada", "correct-horse");
    private static final Login CLERK = new Login("grace", "battery-staple");
    private static final Login GUESS = new Login("grace", "wild-guess");

    /** A request and what came of it. */
    public record Step(String user, String path, int status, String requestId, String body) {}

    record Login(String user, String password) {
        String basicToken() {
            return Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
        }
    }

    /** Starts the sample that the build has packaged for Payara, or else the one for Quarkus. */
    public static Server startShop(Platform platform, Path workDir, Map<String, String> settings) throws IOException {
        Path application = Project.file(
                platform == Platform.PAYARA
                        ? "payara-sample/target/shop.war"
                        : "quarkus-sample/target/quarkus-app/quarkus-run.jar");
        return Server.start(platform, application, workDir, List.of("-XX:TieredStopAtLevel=1"), settings);
    }

    public static ShopVisit to(Server shop) throws IOException, InterruptedException {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        Step order = order(client, shop);
        String id = idOf(order);
        String refund = "/orders/" + id + "/refund";
        String account = "{\"iban\":\"" + IBAN + "\"}";
        return new ShopVisit(
                "Order/" + id,
                order,
                redirect(client, shop, id, "Bergen"),
                post(client, shop, CUSTOMER, refund, account),
                post(client, shop, CLERK, refund, account),
                post(client, shop, CLERK, refund, account),
                post(client, shop, GUESS, refund, account));
    }

    /** Has the customer place an order. */
    public static Step order(HttpClient client, Server shop) throws IOException, InterruptedException {
        String purchase = "{\"item\":\"teapot\",\"city\":\"Oslo\",\"cardNumber\":\"" + CARD + "\"}";
        Step order = post(client, shop, CUSTOMER, "/orders", purchase);
        if (order.status() != 201) {
            throw new IllegalStateException("The shop did not take the order: " + order + "\n" + shop.log());
        }
        return order;
    }

    public static String idOf(Step order) {
        return JsonValue.parse(order.body()).child("id").orElseThrow().text();
    }

    /** Has the customer send an order to another city. */
    public static Step redirect(HttpClient client, Server shop, String id, String city)
            throws IOException, InterruptedException {
        return post(client, shop, CUSTOMER, "/orders/" + id + "/address", "{\"city\":\"" + city + "\"}");
    }

    /** Returns all that a visit sends and no record may hold. */
    public static List<String> secrets() {
        Stream<String> credentials =
                Stream.of(CUSTOMER, CLERK, GUESS).flatMap(login -> Stream.of(login.password(), login.basicToken()));
        return Stream.concat(Stream.of(CARD, IBAN), credentials).toList();
    }

    public List<Step> steps() {
        return List.of(order, redirect, denial, refund, secondRefund, failedLogin);
    }

    private static Step post(HttpClient client, Server shop, Login login, String path, String json)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(shop.uri(path))
                .header("Content-Type", "application/json")
                .header("Authorization", "Basic " + login.basicToken())
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build();
        HttpResponse<String> reply = client.send(request, HttpResponse.BodyHandlers.ofString());
        String requestId = reply.headers().firstValue("X-Request-Id").orElse("-");
        return new Step(login.user(), path, reply.statusCode(), requestId, reply.body());
    }
}
