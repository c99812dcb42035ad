package dev.counterfoil.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShowTest {
    private final RecordBuilder request = RecordBuilder.http("r1", "POST", "/orders", 409)
            .took(80)
            .with("service.name", "shop")
            .with("user.name", "alice")
            .body("request", "application/json", "{\n  \"sku\": \"mug\"\n}");
    private final RecordBuilder place = RecordBuilder.call("place", "Orders.place", request)
            .at(2)
            .took(75)
            .withJson("counterfoil.arguments", "{\"sku\":\"mug\",\"price\":12345678901234567890.10}")
            .failed("shop.OutOfStock", "no mug")
            .with("error.stack_trace", "shop.OutOfStock: no mug\n\tat shop.Orders.place");

    @Test
    void showsARequestAcrossServicesAsOneTree(@TempDir Path folder) throws IOException {
        RecordBuilder outgoing = new RecordBuilder("client", "out", "GET /stock")
                .under(place)
                .at(5)
                .took(30)
                .exchange("GET", "/stock", 200)
                .with("url.scheme", "http")
                .with("url.domain", "stock")
                .with("url.port", 8081);
        RecordBuilder incoming = RecordBuilder.http("in", "GET", "/stock", 200)
                .request("r1")
                .at(7)
                .took(25)
                .with("service.name", "stock");
        RecordBuilder notify = RecordBuilder.call("notify", "Mail.send", request)
                .at(78)
                .took(0.25)
                .withJson("counterfoil.result", "true");
        Path shop = Run.file(folder.resolve("shop"), request.start(), outgoing, place, place, notify, request);
        Path stock = Run.file(folder.resolve("stock"), incoming, RecordBuilder.http("other", "GET", "/stock", 200));

        assertThat(Run.of("show", shop, stock, "r1")).isEqualTo(new Run(0, """
                Request r1  2026-03-01 12:00:00.000 UTC
                user alice  service shop

                POST /orders  409  80 ms
                │  request   { "sku": "mug" }
                ├─ Orders.place  failed  75 ms  at +2 ms
                │  │  argument  sku = "mug"
                │  │  argument  price = 12345678901234567890.10
                │  │  error     shop.OutOfStock: no mug
                │  └─ → GET http://stock:8081/stock  200  30 ms  at +5 ms
                │     └─ GET /stock  200  25 ms  at +7 ms  in stock
                └─ Mail.send  ok  250 µs  at +78 ms
                      result    true
                """, ""));
    }

    @Test
    void showsChangesAsDiffsWithTheirOutcome() {
        RecordBuilder http = RecordBuilder.http("r1", "PUT", "/customers/17", 403)
                .with("counterfoil.security", "denied")
                .about("customer/17");
        RecordBuilder update = RecordBuilder.change(
                        "update",
                        "Customer.update",
                        "Customer/17",
                        "[{'path':'/city','before':'Oslo','after':'Bergen'},{'path':'/tags/0','before':'new'}]",
                        http)
                .at(0.5)
                .with("counterfoil.transaction", "rolled_back");

        assertThat(Run.on(List.of(update.start(), update, http), "show", "-", "r1")
                        .out())
                .endsWith("""
            PUT /customers/17  403  1 ms
            │  security  denied
            │  subjects  customer/17
            └─ Customer.update Customer/17  rolled back  at +500 µs
                  change    /city: "Oslo" → "Bergen"
                  change    /tags/0: "new" → (none)
            """);
    }

    @Test
    void addsHeadersAndStackTracesOnRequest() {
        assertThat(Run.on(List.of(place, request), "show", "-", "r1", "--full").out())
                .contains("request   content-type: application/json", "stack       at shop.Orders.place");
    }

    @Test
    void showsWorkThatNeverEndedAsUnfinished() {
        assertThat(Run.on(List.of(request.start(), place), "show", "-", "r1").out())
                .contains("POST /orders  unfinished\n└─ Orders.place  failed");
    }

    @Test
    void showsEveryRecordWhateverItsParentIs() {
        RecordBuilder chicken =
                RecordBuilder.call("chicken", "Chicken", request).with("counterfoil.parent", "egg");
        RecordBuilder egg = RecordBuilder.call("egg", "Egg", chicken);

        assertThat(Run.on(List.of(chicken, egg, place), "show", "-", "r1").out())
                .contains("Chicken", "Egg", "Orders.place", "parent    not in these sources");
    }

    @Test
    void copesWithCallsThatNestVeryDeeply() {
        List<RecordBuilder> records = new ArrayList<>(List.of(request));
        for (int depth = 1; depth <= 5000; depth++) {
            records.add(RecordBuilder.call("c" + depth, "Tree.walk", records.get(depth - 1)));
        }

        assertThat(Run.on(records, "show", "-", "r1").out().lines().filter(line -> line.contains("Tree.walk")))
                .hasSize(5000);
    }

    @Test
    void keepsRecordedTextOnItsOwnLine() {
        place.failed("E", "x\n└─ Forged.call  ok\033[8m");

        assertThat(Run.on(List.of(place, request), "show", "-", "r1", "--full").out())
                .contains("error     E: x\\n└─ Forged.call  ok\\u001b[8m\n");
    }

    @Test
    void saysThatARequestIsNotThere() {
        assertThat(Run.on(List.of(request), "show", "-", "r2"))
                .isEqualTo(new Run(1, "", "The request r2 was not found. Nothing matches among 1 record.\n"));
        assertThat(Run.of("show", "r2").status()).isEqualTo(2);
    }
}
