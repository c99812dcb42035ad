package dev.counterfoil.jpa.internal.eclipselink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.persistence.sessions.DatabaseLogin;
import org.eclipse.persistence.sessions.Project;
import org.eclipse.persistence.sessions.Session;
import org.eclipse.persistence.sessions.factories.SessionManager;
import org.junit.jupiter.api.Test;

class WatchedSessionsTest {

    @Test
    void applicationsCanLeaveInAnyOrderAndTheManagerKeepsItsSessions() {
        SessionManager manager = new SessionManager();
        Map<String, Session> original = manager.getSessions();
        List<String> heard = new ArrayList<>();
        List<WatchedSessions> views = Stream.of("a", "b", "c")
                .map(name -> new WatchedSessions(session -> heard.add(name + " " + session.getName())))
                .toList();
        views.forEach(view -> view.insertInto(manager));

        for (int leaving : List.of(1, 2, 0)) {
            views.get(leaving).removeFrom(manager);
            manager.addSession("after " + leaving, new Project(new DatabaseLogin()).createServerSession());
        }

        assertThat(heard).containsExactly("c after 1", "a after 1", "a after 2");
        assertThat(manager.getSessions()).isSameAs(original).hasSize(3);
    }
}
