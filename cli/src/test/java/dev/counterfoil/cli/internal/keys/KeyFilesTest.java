package dev.counterfoil.cli.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.internal.journal.keys.EncryptionKey;
import dev.counterfoil.internal.journal.keys.KeyException;
import dev.counterfoil.internal.journal.keys.SigningKey;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFilesTest {
    @TempDir
    Path folder;

    @Test
    void neverOverwritesAndLeavesNoHalfOfAPair() throws IOException {
        Path taken = Files.writeString(folder.resolve("taken"), "mine");
        Path free = folder.resolve("free");

        assertThatThrownBy(() -> KeyGeneration.generateSigningKeys(taken, free))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThatThrownBy(() -> KeyGeneration.generateSigningKeys(free, taken))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThatThrownBy(() -> KeyGeneration.generateEncryptionKey(taken))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThat(taken).hasContent("mine");
        assertThat(free).doesNotExist();
    }

    @Test
    void saysWhenTheHalvesOfAPairAreMixedUp() throws IOException {
        KeyGeneration.generateSigningKeys(folder.resolve("private"), folder.resolve("public"));

        assertThatThrownBy(() -> SigningKey.load(folder.resolve("public"))).hasMessageContaining("holds a public key");
        assertThatThrownBy(() -> PublicKeys.load(List.of(folder.resolve("private"))))
                .hasMessageContaining("holds a private key");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsKeysThatWereSavedWithAByteOrderMark(String charset) throws IOException {
        Path signing = folder.resolve("private");
        Path verifying = folder.resolve("public");
        Path encryption = folder.resolve("encryption");
        KeyGeneration.generateSigningKeys(signing, verifying);
        KeyGeneration.generateEncryptionKey(encryption);
        String id = EncryptionKey.load(encryption).id();
        for (Path key : List.of(signing, verifying, encryption)) {
            Files.writeString(key, "\uFEFF" + Files.readString(key), Charset.forName(charset));
        }

        assertThat(EncryptionKey.load(encryption).id()).isEqualTo(id);
        byte[] message = {1, 2, 3};
        assertThat(PublicKeys.load(List.of(verifying))
                        .accept(message, SigningKey.load(signing).sign(message)))
                .isTrue();
    }

    @Test
    void namesAFileThatIsMissingOrHoldsNoKey() throws IOException {
        Path file = folder.resolve("key");
        assertThatThrownBy(() -> SigningKey.load(file))
                .hasMessage("Cannot read the signing key file " + file + ": there is no such file");

        Files.writeString(file, "hunter2");
        assertThatThrownBy(() -> SigningKey.load(file))
                .hasMessage(file + " is not one unencrypted Ed25519 private key in PEM form");
        assertThatThrownBy(() -> EncryptionKey.load(file))
                .hasMessage(file + " is not an encryption key, which is 32 bytes in Base64");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q83vEjRWeJC/q83vEjRWeJCrze8SNFZ4kKvN7xI0Vng=",
                "q83vEjRWeJC/q83vEjRWeJCrze8SNFZ4kKvN7xI0Vng",
                "base64:q83vEjRW!",
                "-----BEGIN PRIVATE KEY-----q83vEjRW-----END PRIVATE KEY-----"
            })
    void neverRepeatsAKeyThatStandsWhereItsPathBelongs(String setting) {
        assertThatThrownBy(() -> EncryptionKey.resolve(List.of(setting)))
                .isInstanceOf(KeyException.class)
                .hasNoCause()
                .hasMessageNotContaining("q83vEjRW");
    }
}
