package dev.counterfoil.benchmarks.load;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/** A client that does as little as HTTP/1.1 allows, since it shares the machine's cores with the server. */
final class Connection implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 60_000;

    private final int port;
    private final byte[] request;
    private @Nullable Socket socket;
    private InputStream in = InputStream.nullInputStream();

    /** Prepares to post 1 KiB of JSON with a secret in it, which the server parses and sends back. */
    Connection(int port) {
        String json = "{\"password\":\"Xk29plum\",\"text\":\"" + "A blue teapot, please. ".repeat(43) + "\"}";
        this.port = port;
        this.request =
                ("POST /bodies/json HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\nContent-Length: "
                                + json.length() + "\r\n\r\n" + json)
                        .getBytes(US_ASCII);
    }

    void exchange() throws IOException {
        Socket open = socket == null ? connect() : socket;
        open.getOutputStream().write(request);
        String status = line();
        if (!status.startsWith("http/1.1 200")) {
            throw new IOException("The server answered " + status);
        }
        boolean last = false;
        long length = -1;
        for (String header = line(); !header.isEmpty(); header = line()) {
            last |= header.equals("connection: close");
            length = header.startsWith("content-length:")
                    ? Long.parseLong(header.substring(15).strip())
                    : length;
        }
        if (length < 0) {
            throw new IOException("The reply has no Content-Length");
        }
        in.skipNBytes(length);
        if (last) {
            close();
        }
    }

    @Override
    public void close() throws IOException {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }

    private Socket connect() throws IOException {
        Socket opened = new Socket(InetAddress.getLoopbackAddress(), port);
        opened.setTcpNoDelay(true);
        opened.setSoTimeout(TIMEOUT_MILLIS);
        in = new BufferedInputStream(opened.getInputStream());
        socket = opened;
        return opened;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new IOException("The server closed the connection");
            }
            line.append(Character.toLowerCase((char) c));
        }
        return line.toString().strip();
    }
}
