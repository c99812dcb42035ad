package dev.counterfoil.internal.journal;

import dev.counterfoil.internal.diagnostics.Diagnostics;
import dev.counterfoil.internal.journal.chain.Link;
import dev.counterfoil.internal.journal.erasure.ErasureRequest;
import java.io.IOException;
import java.nio.file.Path;

/** Commits the erasures that the command line asks a running writer for. */
final class RequestedErasures {

    private final JournalOptions options;
    private final ChainWriter writer;
    private final SegmentRewriter rewriter;

    /** An erasure must have been chosen from history up to here at least, so that no request can be used twice. */
    private long erasableAfter;

    RequestedErasures(JournalOptions options, ChainWriter writer, SegmentRewriter rewriter) {
        this.rewriter = rewriter;
        this.options = options;
        this.writer = writer;
    }

    /** Refuses from now on every request that was made before the chain's present end. */
    void refuseOlder() {
        erasableAfter = writer.end().sequence();
    }

    /** Answers the request that is waiting, if any, and returns whether an erasure was committed in a new segment. */
    boolean answer() throws IOException {
        Path directory = options.directory();
        if (rewriter.isErasing() || !ErasureRequest.isWaiting(directory)) {
            return false;
        }
        try {
            commit(ErasureRequest.read(directory, options.signingKey()));
            return true;
        } catch (IOException e) {
            Diagnostics.warn("A request to erase from the journal " + directory + " is refused: " + e.getMessage());
            ErasureRequest.reportError(directory, "The application has refused to erase: " + e.getMessage());
            return false;
        } finally {
            ErasureRequest.remove(directory);
        }
    }

    private void commit(ErasureRequest request) throws IOException {
        Link end = writer.end();
        long through = request.through().sequence();
        if (request.through().journal() != end.journal() || through < erasableAfter || through > end.sequence()) {
            throw new IOException("The journal has been reopened or erased from since the records were chosen");
        }
        writer.closeSegment();
        writer.recordErasure(request, false);
        refuseOlder();
        rewriter.expectErasure();
    }
}
