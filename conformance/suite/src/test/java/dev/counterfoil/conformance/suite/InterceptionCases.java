package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** What intercepting a call must neither disturb nor miss, on any CDI container. */
interface InterceptionCases extends Cases {
    @Test
    default void leavesAListThatCanBeWalkedOnceToTheCaller() throws Exception {
        Request request = Request.get("/archive/rows");

        assertThat(app().compare(request).reply().body()).isEqualTo("first,second");
        assertThatRecord(app().callOf(request, "ArchiveBean.rows"))
                .field("counterfoil.result")
                .startsWith("<opaque: ");
    }

    @Test
    default void takesAFuturesResultBeforeTheCallerEmptiesIt() throws Exception {
        Request request = Request.get("/archive/search");

        assertThat(app().compare(request).reply().body()).isEqualTo("ab");
        assertThatRecord(app().callOf(request, "ArchiveBean.search")).has("counterfoil.result", "[\"a\",\"b\"]");
    }

    @Test
    default void namesAtStartUpTheOneAnnotationThatHasNoEffect() {
        assertThat(app().audited.log().lines().filter(line -> line.contains("has no effect")))
                .singleElement()
                .asString()
                .contains("Archive.purge", "durable");
    }

    @AfterAll
    default void hasRecordedACallFromPreDestroyBeforeItsOneStop() {
        app().close();

        assertThat(app().journal.find(record -> true).stream().flatMap(record -> record.field("event.action").stream()))
                .containsSubsequence("archive.close.resource", "archive.close.resource", "counterfoil.stop")
                .containsOnlyOnce("counterfoil.start", "counterfoil.stop");
    }
}
