package dev.counterfoil.internal.capture.http;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.util.Arrays;

/** A CIDR range. */
record AddressRange(InetAddress base, int prefix) {

    static AddressRange of(String text) {
        int slash = text.indexOf('/');
        InetAddress base = requireNonNull(IpAddresses.parse(slash < 0 ? text : text.substring(0, slash)));
        int bits = base.getAddress().length * 8;
        int prefix = slash < 0 ? bits : Integer.parseInt(text.substring(slash + 1));
        if (prefix < 0 || prefix > bits) {
            throw new IllegalArgumentException("Not a prefix length: " + prefix);
        }
        return new AddressRange(base, prefix);
    }

    boolean contains(InetAddress address) {
        byte[] ours = base.getAddress();
        byte[] theirs = address.getAddress();
        if (ours.length != theirs.length) {
            return false;
        }
        int whole = prefix / 8;
        return Arrays.equals(ours, 0, whole, theirs, 0, whole)
                && (prefix % 8 == 0 || ((ours[whole] ^ theirs[whole]) & 0xFF) >> (8 - prefix % 8) == 0);
    }
}
