package dev.counterfoil.conformance.entities.quarkus;

import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.hibernate.StatelessSession;

/** Changes books in the ways that only Quarkus has. */
@Path("books")
@Transactional
@SuppressWarnings("NullAway.Init") // Injected.
public class BooksResource {

    @Inject
    StatelessSession stateless;

    @POST
    @Path("panache")
    public void withPanache() {
        Book book = new Book();
        book.persistAndFlush();
        book.shelf = "top";
        Book.flush();
        Book.update("shelf = ?1 where id = ?2", "bottom", book.id);
        Book.delete("shelf", "bottom");
    }

    @POST
    @Path("stateless")
    public void withAStatelessSession() {
        stateless.insert(new Book());
    }
}
