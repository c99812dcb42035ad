package dev.counterfoil.internal.capture.http;

import java.io.ByteArrayOutputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads IP address literals. {@link InetAddress#getByName} would ask DNS about anything that is not one. */
final class IpAddresses {
    private static final int LONGEST = 80;
    private static final Pattern OCTET = Pattern.compile("0|[1-9][0-9]{0,2}");
    private static final Pattern GROUP = Pattern.compile("[0-9a-fA-F]{1,4}");

    private IpAddresses() {}

    /** Returns the address in text that may also hold brackets, a port or a zone, or null if there is none. */
    static @Nullable InetAddress parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String host = withoutPort(text);
        byte[] bytes = host.contains(":") ? version6(host.split("%", -1)[0]) : version4(host);
        try {
            return bytes == null ? null : InetAddress.getByAddress(bytes);
        } catch (UnknownHostException wrongLength) {
            return null;
        }
    }

    /** Writes an address, for IPv6 in the short form of RFC 5952. */
    static String format(InetAddress address) {
        String full = address.getHostAddress();
        if (!full.contains(":")) {
            return full;
        }
        String padded = ":" + full + ":";
        for (int groups = 8; groups >= 2; groups--) {
            int at = padded.indexOf(":0".repeat(groups) + ":");
            if (at >= 0) {
                String tail = padded.substring(at + 2 * groups + 1);
                return padded.substring(Math.min(1, at), at) + "::" + tail.substring(0, Math.max(0, tail.length() - 1));
            }
        }
        return full;
    }

    private static String withoutPort(String text) {
        if (text.startsWith("[") && text.contains("]")) {
            return text.substring(1, text.indexOf(']'));
        }
        int colon = text.indexOf(':');
        return colon >= 0 && colon == text.lastIndexOf(':') ? text.substring(0, colon) : text;
    }

    private static byte @Nullable [] version4(String text) {
        String[] octets = text.split("\\.", -1);
        if (octets.length != 4) {
            return null;
        }
        byte[] bytes = new byte[4];
        for (int i = 0; i < 4; i++) {
            if (!OCTET.matcher(octets[i]).matches() || Integer.parseInt(octets[i]) > 255) {
                return null;
            }
            bytes[i] = (byte) Integer.parseInt(octets[i]);
        }
        return bytes;
    }

    private static byte @Nullable [] version6(String text) {
        int gap = text.indexOf("::");
        byte[] head = groups(gap < 0 ? text : text.substring(0, gap));
        byte[] tail = gap < 0 ? new byte[0] : groups(text.substring(gap + 2));
        if (head == null || tail == null || (gap < 0 ? head.length != 16 : head.length + tail.length > 14)) {
            return null;
        }
        byte[] bytes = Arrays.copyOf(head, 16);
        System.arraycopy(tail, 0, bytes, 16 - tail.length, tail.length);
        return bytes;
    }

    private static byte @Nullable [] groups(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String group : text.isEmpty() ? new String[0] : text.split(":", -1)) {
            byte[] part = GROUP.matcher(group).matches()
                    ? HexFormat.of().parseHex("0".repeat(4 - group.length()) + group)
                    : version4(group);
            if (part == null) {
                return null;
            }
            bytes.writeBytes(part);
        }
        return bytes.toByteArray();
    }
}
