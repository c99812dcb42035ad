package dev.counterfoil.conformance.suite;

import static dev.counterfoil.conformance.suite.RecordAssert.assertThatRecord;
import static dev.counterfoil.harness.JournalView.having;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.AuditRecord;
import dev.counterfoil.harness.JournalView;
import dev.counterfoil.harness.Platform;
import dev.counterfoil.harness.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The logins on Quarkus, where one application has every mechanism. */
class QuarkusLoginIT extends LoginConformance implements RoleCases {
    private Site site;

    @BeforeAll
    void deploy() throws Exception {
        Path dir = Project.emptyDirectory(Path.of("target", "quarkus-logins"));
        Path application = Project.file("conformance/quarkus-logins/target/quarkus-app/quarkus-run.jar");
        site = new Site(
                start(Platform.QUARKUS, application, dir),
                "",
                new JournalView(dir.resolve("journal")),
                "/j_security_check");
    }

    @Override
    List<Site> formSites() {
        return allSites();
    }

    @Override
    List<Site> basicSites() {
        return allSites();
    }

    @Override
    List<Site> allSites() {
        return List.of(site);
    }

    @Override
    public Site bearerSite() {
        return site;
    }

    @Test
    void marksOnlyTheInnermostCallThatIsRefusedOutsideARequest() throws Exception {
        assertThat(site.open().get("/api/job?audited=true").reply().body()).isEqualTo("refused");

        AuditRecord job = site.journal().await(having("event.action", "Errands.auditedJob"));
        assertThatRecord(job).lacks("counterfoil.security");
        assertThat(site.journal().find(having("counterfoil.parent", job.id())))
                .singleElement()
                .satisfies(inner -> assertThatRecord(inner).has("counterfoil.security", "unauthenticated"));
    }

    @Test
    void recordsARefusalOutsideAnyRequestOrAuditedCall() throws Exception {
        site.open().get("/api/job?audited=false");

        assertThatRecord(site.journal().await(having("event.action", "unauthenticated")))
                .has("counterfoil.security", "unauthenticated")
                .has("code.function.name", "dev.counterfoil.conformance.logins.quarkus.Vault.open")
                .lacks("http");
    }
}
