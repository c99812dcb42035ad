package dev.counterfoil.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Uses the page in Chromium. */
@Tag("browser")
class ReportPageIT {
    private static ChromeDriver browser;

    private final RecordBuilder read =
            RecordBuilder.http("read", "GET", "/orders/7", 200).with("user.name", "alice");
    private final RecordBuilder order = RecordBuilder.http("order", "POST", "/orders", 502)
            .at(60_000)
            .took(100)
            .with("user.name", "bob")
            .header("request", "x-shop", "north")
            .body("request", "application/json", "{\"id\":12345678901234567890,\"note\":\"cut sho")
            .with("counterfoil.request_body", "truncated");
    private final RecordBuilder charge = RecordBuilder.call("charge", "Payments.charge", order)
            .at(60_025)
            .took(50)
            .withJson("counterfoil.arguments", "{\"amount\":49.80}")
            .failed("shop.Declined", "no funds");

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--window-size=1440,1000",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with it.
            options.addArguments("--no-sandbox");
        }
        // With both programs named, Selenium looks for no download and sends no statistics.
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void stopBrowser() {
        browser.quit();
    }

    @AfterEach
    void thePageLoadedNothingAndLoggedNoError() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void leadsFromTheFilterToACallByKeyboardAlone() throws IOException {
        open(List.of(read.at(120_000), charge, order));
        awaitText("summary", "GET /orders/7");

        press("/", "declined");
        awaitText("count", "1 of 2 requests");
        awaitText(
                "record",
                "x-shop",
                "north",
                "cut at the limit",
                "\"id\": 12345678901234567890,\n  \"note\": \"cut sho");

        press(Keys.ENTER, Keys.ENTER, Keys.ARROW_DOWN);
        awaitText("record", "shop.Declined", "no funds", "\"amount\": 49.80");
        assertThat(browser.switchTo().activeElement().getDomAttribute("aria-activedescendant"))
                .isEqualTo("waterfall-1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        user:bob status:5xx          | /orders
        user:bob status:2xx          | /bobs
        user:alice user:bobby        | /bobbys /orders/7
        user:bob*  status:200,404    | /bobbys /bobs
        user:"Bob *"                 | /stars
        action:Payments.* declined   | /orders
        address:2001:db8::1          | /bobs
        2001:db8                     | /bobs
        subject:customer/1           | /bobs
        alice user:                  | /orders/7
        """)
    void understandsTermsInTheFilter(String filter, String paths) throws IOException {
        open(List.of(
                read,
                charge,
                order,
                RecordBuilder.http("a", "GET", "/bobs", 200)
                        .at(1)
                        .with("user.name", "bob")
                        .with("client.ip", "2001:db8::1")
                        .about("customer/1"),
                RecordBuilder.http("b", "GET", "/bobbys", 404)
                        .at(2)
                        .with("user.name", "bobby")
                        .about("customer/17"),
                RecordBuilder.http("c", "GET", "/stars", 200).at(3).with("user.name", "Bob *"),
                RecordBuilder.http("d", "GET", "/smiths", 200).at(4).with("user.name", "Bob Smith")));

        find("#words").sendKeys(filter);

        assertThat(listedPaths()).containsExactly(paths.split(" ", -1));
    }

    @Test
    void aClickFiltersByAUserAddressTargetOrSubject() throws IOException {
        String user = "Bob \"*\"\u202e";
        order.with("user.name", user).with("client.ip", "192.0.2.7").about("customer/17");
        open(List.of(read, change("c", "[{'path':'/state','after':'NEW'}]"), order));

        List<String> filters = new ArrayList<>();
        for (String value : List.of("#list", "#summary span:nth-child(3)", "#waterfall", "#record")) {
            awaitText("record", "customer/17");
            find(value + " .pivot").click();
            assertThat(listedPaths()).as(value).containsExactly("/orders");
            filters.add(find("#words").getDomProperty("value"));
            find("#words").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
        }

        assertThat(filters)
                .containsExactly(
                        "user:\"Bob \\\"*\\\"\\u202e\"", "address:192.0.2.7", "target:Order/7", "subject:customer/17");
    }

    @Test
    void showsAChangeOnceAsADiffInTheTree() throws IOException {
        RecordBuilder change = change(
                        "c",
                        "[{'path':'/total','before':12345678901234567890,'after':0.10},{'path':'/note','after':'<img>'}]")
                .with("counterfoil.transaction", "rolled_back");
        open(List.of(change.start(), change, order));
        awaitText("waterfall", "Order.update Order/7 · rolled back");

        assertThat(texts("#waterfall del")).containsExactly("12345678901234567890");
        assertThat(texts("#waterfall ins")).containsExactly("0.10", "\"<img>\"");
        find("#waterfall .change").click();
        awaitText("record", "rolled back", "/total 12345678901234567890 0.10");
    }

    @Test
    void takesTheOutcomeOfALargeTransactionFromItsLaterRecord() throws IOException {
        RecordBuilder change = change("c", "[{'path':'/total','after':1}]");
        open(List.of(change, change.outcomeLater("rolled_back", order), order));

        awaitText("waterfall", "Order.update Order/7 · rolled back");
    }

    @Test
    void hasAViewOfFailedLoginsAndDenials() throws IOException {
        RecordBuilder admin =
                RecordBuilder.http("admin", "GET", "/admin", 403).at(5).with("user.name", "ada");
        open(List.of(
                read.with("counterfoil.security", "login"),
                failedLogin("first", 1000),
                failedLogin("second", 2000),
                RecordBuilder.call("guard", "Admin.list", admin).with("counterfoil.security", "denied"),
                admin));
        awaitText("refused", "3");

        find("#refused").click();

        assertThat(listedPaths()).containsExactly("/login", "/login", "/admin");
        assertThat(texts("#refusals tbody tr"))
                .containsExactly("as ada 192.0.2.9 2 – – 03-01 12:00:02", "ada – 1 – 03-01 12:00:00");
        find("#refusals .pivot").click();
        assertThat(listedPaths()).containsExactly("/login", "/login");
    }

    @Test
    void drawsEachCallWhereItTookPlace() throws IOException {
        open(List.of(charge, order));
        awaitText("waterfall", "Payments.charge");

        assertThat(browser.executeScript("""
                const [whole, call] = [...document.querySelectorAll(".track i")].map((bar) => bar.getBoundingClientRect());
                return [call.left - whole.left, call.width].map((pixels) => Math.round((100 * pixels) / whole.width));
                """)).isEqualTo(List.of(25L, 50L));
    }

    @Test
    void chartsTheRequestsAndZoomsIntoAnInterval() throws IOException {
        open(List.of(read, charge, order));
        awaitText("errors", "rate 50.0%");
        awaitText("latency", "p50 1 ms", "p99 100 ms");
        assertThat(browser.findElements(By.cssSelector("#traffic rect"))).hasSize(2);

        find("#errors svg").sendKeys(Keys.HOME, Keys.ENTER);
        awaitText("count", "1 of 2 requests");
        awaitText("summary", "alice");

        find("#range").click();
        awaitText("traffic", "requests 2");
    }

    @Test
    void showsAStrangersTextAsText() throws IOException {
        String hostile = "</script><img src=x onerror=document.title=1><!--\u202e";
        for (String field : List.of(
                "user.name",
                "counterfoil.target",
                "counterfoil.security",
                "url.path",
                "labels.note",
                "error.type",
                "error.message")) {
            order.with(field, hostile);
        }
        open(List.of(
                order.request(hostile).header("request", hostile, hostile).body("response", "text/html", hostile)));

        for (String id : List.of("list", "summary", "waterfall", "record")) {
            awaitText(id, hostile.replace("\u202e", "\\u202e"));
        }
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(browser.getTitle()).isEqualTo("Counterfoil report");
    }

    @Test
    void drawsOnlyWhatIsInViewOfFiftyThousandRecords() throws IOException {
        open(new ShopTraffic().requests(21_000));
        awaitText("notes", "Left out:", "older requests");

        find("#list").sendKeys(Keys.END);

        String oldest = find("#list [aria-selected=true] span").getText();
        awaitText("summary", oldest);
        assertThat(find("#period").getText()).startsWith("2026-03-01 " + oldest.substring(0, 8));
        assertThat(browser.findElements(By.cssSelector("#list [role=option]"))).hasSizeLessThan(100);
    }

    @Test
    void followsTheSystemsThemeUntilItIsSwitched() throws IOException {
        open(List.of());
        awaitText("nothing", "This report has no requests.");
        String light = background("light");

        assertThat(background("dark")).isNotEqualTo(light);
        find("#theme").click();
        assertThat(background("dark")).isEqualTo(light);
    }

    @Test
    void opensOnTheDamageInAJournal() throws IOException {
        Path journal = Journals.write(folder.resolve("journal"), Map.of(), List.of(read));
        Path segment = Journals.files(journal).get(0);
        Files.writeString(segment, Files.readString(segment).replace("alice", "carol"));

        open(journal);

        awaitText("verification", "Journal damaged", segment.getFileName() + ":2: altered");
    }

    private RecordBuilder change(String id, String diff) {
        return RecordBuilder.change(id, "Order.update", "Order/7", diff, order).at(60_050);
    }

    private static RecordBuilder failedLogin(String id, int millis) {
        return RecordBuilder.http(id, "POST", "/login", 401)
                .at(millis)
                .with("client.ip", "192.0.2.9")
                .with("counterfoil.security", "login_failed")
                .with("counterfoil.attempted_user", "ada");
    }

    private static List<String> listedPaths() {
        return texts("#list [role=option] > :nth-child(3)").stream()
                .map(title -> title.substring(title.indexOf('/')))
                .toList();
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(found -> found.getText().replaceAll("\\s+", " "))
                .toList();
    }

    private void open(List<RecordBuilder> records) throws IOException {
        open(Files.writeString(folder.resolve("log"), Run.text(records)));
    }

    private void open(Path source) {
        Path page = folder.resolve("report.html");
        assertThat(Run.of("report", source, "--out", page).status()).isZero();
        browser.get(page.toUri().toString());
    }

    private static String background(String scheme) {
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        return find("body").getCssValue("background-color");
    }

    private static void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private static void awaitText(String id, String... parts) {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(find("#" + id).getText()).contains(parts));
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> new File(directory, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
    }
}
