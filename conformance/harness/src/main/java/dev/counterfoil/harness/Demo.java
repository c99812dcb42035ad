package dev.counterfoil.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/** What {@code ./demo} runs after the build: a visit to a sample shop, and a look at its trail. */
public final class Demo {
    private static final String KEYS = "target/demo/keys";
    private static final String JOURNAL = "target/demo/journal";
    private static final String PUBLIC_KEY = KEYS + "/signing.pub";
    private static final String REPORT = "target/demo/report.html";

    private Demo() {}

    /** Takes {@code quarkus} or {@code payara}, and then whether to keep the server up. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Platform platform = Platform.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        Path dir = Project.emptyDirectory(Project.file("target/demo"));
        counterfoil("keygen", KEYS);

        System.out.println("\nStarting the shop on " + arguments[0] + " ...");
        Map<String, String> settings = Map.of(
                "counterfoil.journal.signing-key",
                Project.file(KEYS + "/signing.key").toString());
        ShopVisit visit;
        try (Server shop = ShopVisit.startShop(platform, dir, settings)) {
            visit = ShopVisit.to(shop.awaitReady());
            visit.steps()
                    .forEach(step -> System.out.printf(
                            "  %-6s POST %-18s %d  %s%n", step.user(), step.path(), step.status(), step.requestId()));
            if (Boolean.parseBoolean(arguments[1])) {
                stay(shop);
            }
        }

        counterfoil("search", JOURNAL, "--kind", "http");
        counterfoil("show", JOURNAL, visit.refund().requestId());
        counterfoil("report", JOURNAL, "--public-key", PUBLIC_KEY, "--out", REPORT);
        counterfoil("verify", JOURNAL, "--public-key", PUBLIC_KEY);
        counterfoil("show", JOURNAL, visit.failedLogin().requestId());
        counterfoil("history", JOURNAL, visit.target());
        System.out.println("\nOpen " + Project.file(REPORT).toUri());
    }

    private static void stay(Server shop) throws IOException, InterruptedException {
        System.out.printf(
                """

                The shop is up. In another terminal, try:

                  ./counterfoil search %s --follow
                  curl -i %s -u %s:%s -H 'Content-Type: application/json' \\
                    -d '{"item":"kettle","city":"Oslo","cardNumber":"%s"}'

                Press Enter or Ctrl-C to stop it.
                """,
                JOURNAL, shop.uri("/orders"), ShopVisit.CUSTOMER.user(), ShopVisit.CUSTOMER.password(), ShopVisit.CARD);
        if (System.in.read() < 0) {
            new CountDownLatch(1).await(); // With no input, only a signal ends it.
        }
    }

    private static void counterfoil(String... arguments) throws IOException, InterruptedException {
        System.out.println("\n$ ./counterfoil " + String.join(" ", arguments));
        List<String> command = new ArrayList<>(
                List.of(Project.java(), "-XX:TieredStopAtLevel=1", "-jar", "cli/target/counterfoil.jar"));
        command.addAll(List.of(arguments));
        int status = new ProcessBuilder(command)
                .directory(Project.file("").toFile())
                .inheritIO()
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException("counterfoil " + arguments[0] + " ended with status " + status);
        }
    }
}
