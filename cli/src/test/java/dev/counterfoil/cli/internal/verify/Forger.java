package dev.counterfoil.cli.internal.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Computes chains from the specification alone, as someone with the files but no key would. */
public final class Forger {
    private static final HexFormat HEX = HexFormat.of();
    private static final Pattern LINE =
            Pattern.compile("(.*?),\"sequence\":(\\d+),\"hash\":\"(\\w{16})\\.(\\w{64})\\.(\\w)(\\w*)\"(.*)");

    private String link = "0".repeat(64);
    private long sequence;

    /** Returns a forger whose next line takes the place of a statement. */
    public static Forger before(String statement) {
        Forger forger = new Forger();
        Matcher previous = Pattern.compile("\"previous\":\"([0-9a-f]{64})").matcher(statement);
        if (isSealed(statement) && previous.find()) {
            forger.link = previous.group(1);
            forger.sequence = Long.parseLong(parts(statement).group(2)) - 1;
        }
        return forger;
    }

    static boolean isSealed(String line) {
        return LINE.matcher(line).matches();
    }

    /** Returns the line numbered and linked as the next of the chain. */
    public String relink(String line, boolean updatePrevious) {
        Matcher parts =
                parts(updatePrevious ? line.replaceFirst("\"previous\":\"\\w+", "\"previous\":\"" + link) : line);
        link = sha256('l', parts.group(3) + HEX.toHexDigits(++sequence) + link + digest(parts), "");
        return seal(parts.group(1), sequence, parts.group(3) + "." + link + "." + parts.group(5) + parts.group(6))
                + parts.group(7);
    }

    public static String unsigned(String line) {
        return line.replaceFirst(",\"signature\":\"\\w+\"", "");
    }

    /** Returns a tombstone that keeps the chain whole and names an erasure record. */
    static String tombstone(String line, long erasure) {
        Matcher parts = parts(line);
        String id = parts.group(4).replaceFirst("(.{8})(.{4})(.{4})(.{4})(.{12}).*", "$1-$2-$3-$4-$5");
        return seal(
                        "{\"@timestamp\":\"2026-03-01T10:00:00.000000Z\",\"event\":{\"id\":\"" + id + "\"",
                        Long.parseLong(parts.group(2)),
                        parts.group(3) + "." + parts.group(4) + ".t" + digest(parts))
                + "},\"counterfoil\":{\"format\":1,\"kind\":\"erased\",\"details\":{\"erasure\":" + erasure + "}}}";
    }

    private static String seal(String head, long sequence, String hash) {
        return head + ",\"sequence\":" + sequence + ",\"hash\":\"" + hash + "\"";
    }

    private static String digest(Matcher parts) {
        String body = parts.group(1) + parts.group(7);
        String proof = parts.group(6);
        return switch (parts.group(5)) {
            case "p" -> sha256('p', proof, body);
            case "s" -> sha256('s', "", body);
            case "e" -> sha256('d', proof + sha256('e', "", body), "");
            default -> proof;
        };
    }

    private static Matcher parts(String line) {
        Matcher parts = LINE.matcher(line);
        assertThat(parts.matches()).as(line).isTrue();
        return parts;
    }

    private static String sha256(char tag, String hex, String text) {
        try {
            MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
            sha256.update((byte) tag);
            sha256.update(HEX.parseHex(hex));
            return HEX.formatHex(sha256.digest(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }
}
