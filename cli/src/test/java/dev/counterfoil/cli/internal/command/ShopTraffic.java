package dev.counterfoil.cli.internal.command;

import dev.counterfoil.internal.journal.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/** An invented shop's traffic, with a spell in which its payment provider is slow. The same on every run. */
final class ShopTraffic {
    private static final List<String> USERS = List.of("alice", "bob", "carol", "dmitri", "eun-ji", "farah", "gustavo");
    private static final List<String> PRODUCTS = List.of("kettle", "teapot", "grinder", "filter-paper", "mug", "scale");
    private static final String JSON = "application/json";

    private final Random random = new Random(7);
    private double now;
    private int orders = 48_200;

    /** Writes a journal for the benchmark. Takes its directory, its least size in bytes, and a signing key. */
    public static void main(String[] arguments) throws IOException {
        ShopTraffic shop = new ShopTraffic();
        Path directory = Path.of(arguments[0]);
        try (Journal journal = Journals.open(directory, Map.of("signing-key", arguments[2]))) {
            while (size(directory) < Long.parseLong(arguments[1])) {
                Journals.append(journal, shop.requests(500));
            }
            journal.finish();
        }
    }

    /** Returns the records of the next so many requests, each request's calls before it. */
    List<RecordBuilder> requests(int count) {
        List<RecordBuilder> records = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            now += -Math.log(1 - random.nextDouble()) * 260 / (1 + 0.35 * Math.sin(now / 700_000 - 1));
            int choice = random.nextInt(100);
            records.addAll(choice < 1 ? refuse() : choice < 45 ? browse() : choice < 78 ? lookUpOrder() : placeOrder());
        }
        return records;
    }

    private List<RecordBuilder> browse() {
        String product = pick(PRODUCTS);
        double took = around(9);
        RecordBuilder http = exchange("GET", "/products/{sku}", "/products/" + product, 200, took)
                .body("response", JSON, "{\"sku\":\"" + product + "\",\"price\":24.90,\"inStock\":true}");
        RecordBuilder find = call("Catalogue", "find", http, 0.6, took * 0.7)
                .withJson("counterfoil.arguments", "{\"sku\":\"" + product + "\"}");
        return List.of(find, http);
    }

    private List<RecordBuilder> refuse() {
        if (random.nextInt(4) == 0) {
            return List.of(exchange("GET", "/admin/refunds", "/admin/refunds", 403, around(3))
                    .with("counterfoil.security", "denied"));
        }
        return List.of(exchange("POST", "/login", "/login", 401, around(60))
                .without("user")
                .with("client.ip", "198.51.100." + (23 + random.nextInt(2)))
                .with("counterfoil.security", "login_failed")
                .with("counterfoil.attempted_user", pick(List.of("admin", "admin", "root", "alice"))));
    }

    private List<RecordBuilder> lookUpOrder() {
        int order = orders - random.nextInt(300);
        int status = random.nextInt(30) == 0 ? 404 : 200;
        String body = status == 200 ? "{\"id\":" + order + ",\"state\":\"SHIPPED\"}" : "{\"title\":\"No such order\"}";
        return List.of(exchange("GET", "/orders/{id}", "/orders/" + order, status, around(16))
                .body("response", JSON, body));
    }

    private List<RecordBuilder> placeOrder() {
        boolean outage = Math.abs(now % 3_600_000 - 2_300_000) < 170_000;
        boolean fails = random.nextInt(100) < (outage ? 55 : 1);
        double checking = around(14);
        double reserving = around(38);
        double paying = around(outage ? 420 : 110);
        double took = checking + reserving + paying + 14;
        int order = ++orders;
        String product = pick(PRODUCTS);
        int quantity = 1 + random.nextInt(3);
        String basket = "{\"sku\":\"" + product + "\",\"quantity\":" + quantity
                + ",\"card\":{\"number\":\"***4242\",\"cvv\":\"***\"}}";
        String reply = fails
                ? "{\"title\":\"Payment failed\",\"order\":" + order + ",\"retryAfter\":30}"
                : "{\"id\":" + order + ",\"state\":\"PAID\",\"total\":49.80}";
        RecordBuilder http = exchange("POST", "/orders", "/orders", fails ? 502 : 201, took)
                .body("request", JSON, basket)
                .body("response", JSON, reply);
        RecordBuilder place = call("Orders", "place", http, 2, took - 5)
                .with("counterfoil.target", "order/" + order)
                .withJson("counterfoil.arguments", "{\"basket\":" + basket + "}");
        RecordBuilder price = call("Pricing", "quote", place, 3, checking).withJson("counterfoil.result", "49.80");
        RecordBuilder reserve = call("Stock", "reserve", place, checking + 4, reserving);
        RecordBuilder charge = call("Payments", "charge", place, checking + reserving + 6, paying + 3)
                .withJson("counterfoil.arguments", "{\"amount\":49.80,\"token\":\"***\"}");
        RecordBuilder provider = new RecordBuilder("client", id(), "POST /v1/charges")
                .at(now + checking + reserving + 8)
                .took(paying)
                .under(charge)
                .with("url.scheme", "https")
                .with("url.domain", "pay.example")
                .exchange("POST", "/v1/charges", fails ? 503 : 200);
        int stock = 4 + random.nextInt(90);
        RecordBuilder taken = RecordBuilder.change(
                        id(),
                        "Product.update",
                        "Product/" + product,
                        "[{'path':'/stock','before':" + stock + ",'after':" + (stock - quantity) + "}]",
                        reserve)
                .at(now + checking + reserving)
                .with("counterfoil.transaction", fails ? "rolled_back" : "committed");
        String customer = "customer/" + (1 + random.nextInt(400));
        List.of(place, http).forEach(record -> record.about(customer));
        if (fails) {
            List.of(charge, place, http)
                    .forEach(record ->
                            record.failed("shop.PaymentException", "pay.example answered 503 for order " + order));
        }
        return List.of(price, taken, reserve, provider, charge, place, http);
    }

    private RecordBuilder exchange(String method, String route, String path, int status, double took) {
        return new RecordBuilder("http", id(), method + " " + route)
                .at(now)
                .took(took)
                .with("service.name", "shop")
                .with("service.node.name", "shop-1")
                .with("user.name", pick(USERS))
                .with("client.ip", "203.0.113." + random.nextInt(250))
                .with("trace.id", id().replace("-", ""))
                .exchange(method, path, status)
                .with("http.route", route)
                .request(id())
                .header("request", "host", "shop.example")
                .header("request", "authorization", "***")
                .header("request", "user-agent", "shop-app/4.2 (Android 15)");
    }

    private RecordBuilder call(String type, String method, RecordBuilder parent, double after, double took) {
        return RecordBuilder.call(id(), type + "." + method, parent)
                .at(now + after)
                .took(took)
                .with("code.function.name", "shop." + type + "." + method);
    }

    private double around(double millis) {
        return millis * Math.exp(random.nextGaussian() * 0.35);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String id() {
        return new UUID(random.nextLong(), random.nextLong()).toString();
    }

    private static long size(Path directory) throws IOException {
        return Journals.files(directory).stream()
                .mapToLong(file -> file.toFile().length())
                .sum();
    }
}
