package dev.counterfoil.internal.journal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LineReaderTest {

    @Property(tries = 300, seed = "20260301")
    void splitsLikeAPlainSplitHoweverTheBytesArrive(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = new byte[random.nextInt(random.nextInt(10) == 0 ? 300_000 : 300)];
        byte[] nearLineFeed = {0, 1, 9, 11, 13, 'x', (byte) 0x8A, (byte) 0x8B, (byte) 0xFF};
        int lineLength = 1 + random.nextInt(bytes.length + 1);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = random.nextInt(lineLength) < 3 ? (byte) '\n' : nearLineFeed[random.nextInt(nearLineFeed.length)];
        }
        InputStream inPieces = new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                return in.read(target, from, 1 + random.nextInt(length));
            }
        };

        List<String> lines = new ArrayList<>();
        try (LineReader reader = new LineReader(inPieces)) {
            while (reader.next()) {
                lines.add(new String(reader.copy(), ISO_8859_1));
            }
            assertThat(reader.offset() + reader.copy().length).isEqualTo(bytes.length);
            lines.add(new String(reader.copy(), ISO_8859_1));
        }

        assertThat(lines).containsExactly(new String(bytes, ISO_8859_1).split("\n", -1));
    }
}
