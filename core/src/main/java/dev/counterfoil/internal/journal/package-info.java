/**
 * The journal: {@link dev.counterfoil.internal.journal.Journal} writes it. Tools need not know its format:
 *
 * <ul>
 *   <li>Keys: {@code keys.KeyFiles} generates them; {@code SigningKey}, {@code PublicKeys} and {@code EncryptionKey}
 *       load them.
 *   <li>Reading: {@link dev.counterfoil.internal.journal.JournalReader} streams every line. For a reader of your own,
 *       {@code files.Segment} lists and opens segments, and {@code chain.Decryptor} decrypts single lines.
 *   <li>Verifying: {@code verify.JournalVerifier} for a directory, {@code verify.DumpVerifier} for shipped records.
 *   <li>Erasing: {@link dev.counterfoil.internal.journal.Erasure}.
 * </ul>
 */
@NullMarked
package dev.counterfoil.internal.journal;

import org.jspecify.annotations.NullMarked;
