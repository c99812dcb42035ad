package dev.counterfoil.jpa.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterfoil.jpa.Scenario;
import dev.counterfoil.jpa.Shop;
import dev.counterfoil.jpa.shop.Model.Address;
import dev.counterfoil.jpa.shop.Model.ApiKey;
import dev.counterfoil.jpa.shop.Model.Basket;
import dev.counterfoil.jpa.shop.Model.Chart;
import dev.counterfoil.jpa.shop.Model.Colour;
import dev.counterfoil.jpa.shop.Model.Customer;
import dev.counterfoil.jpa.shop.Model.Invitation;
import dev.counterfoil.jpa.shop.Model.Loan;
import dev.counterfoil.jpa.shop.Model.Meter;
import dev.counterfoil.jpa.shop.Model.Parcel;
import dev.counterfoil.jpa.shop.Model.Payment;
import dev.counterfoil.jpa.shop.Model.Pick;
import dev.counterfoil.jpa.shop.Model.Product;
import dev.counterfoil.jpa.shop.Model.Profile;
import dev.counterfoil.jpa.shop.Model.Purchase;
import dev.counterfoil.jpa.shop.Model.ResetToken;
import dev.counterfoil.jpa.shop.Model.Route;
import dev.counterfoil.jpa.shop.Model.Seal;
import dev.counterfoil.jpa.shop.Model.Seat;
import dev.counterfoil.jpa.shop.Model.SeatId;
import dev.counterfoil.jpa.shop.Model.Session;
import dev.counterfoil.jpa.shop.Model.Setting;
import dev.counterfoil.jpa.shop.Model.Ticket;
import dev.counterfoil.jpa.shop.Model.TicketId;
import dev.counterfoil.jpa.shop.Model.Transfer;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.criteria.CriteriaUpdate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Work on the entities, and the records that it must leave with any provider. An expected record is one line of action
 * and target, and then one line for each change.
 */
public final class Scenarios {

    private static final String GENERATED_ID = "3f2b8c1e-7a4d-4e9b-b5c6-0d1e2f3a4b5c";

    private final Shop shop;

    public Scenarios(Shop shop) {
        this.shop = shop;
    }

    @Scenario
    public void anInsertHasTheGeneratedIdAndTheFirstValues() {
        shop.commit(em -> {
            Customer ada = new Customer("Ada", "Oslo");
            ada.setAddress(new Address("Storgata 1", null));
            ada.getTags().add("new");
            em.persist(ada);
            ada.getSteps().addAll(List.of("call", "visit"));
            ada.getOptions().put("lang", "nb");
        });
        shop.expect("""
                Customer.insert Customer/1 [customer/1]
                  /address/street -> "Storgata 1"
                  /city -> "Oslo"
                  /id -> 1
                  /name -> "Ada"
                  /options -> {"lang":"nb"}
                  /steps -> ["call","visit"]
                  /tags -> ["new"]
                """);
    }

    @Scenario
    public void anUpdateThatIsFlushedAtCommitHasOnlyWhatChanged() {
        givenAda(ada -> {});
        changeAda(ada -> ada.setCity("Bergen"));
        shop.expect("""
                Customer.update Customer/1 [customer/1]
                  /city "Oslo" -> "Bergen"
                """);
    }

    @Scenario
    public void aValueThatIsClearedOrFirstSetHasOneSide() {
        givenAda(ada -> {});
        changeAda(ada -> {
            ada.setCity(null);
            ada.setCredit(new BigDecimal("9.50"));
        });
        shop.expect("""
                Customer.update Customer/1 [customer/1]
                  /city "Oslo" ->
                  /credit -> 9.50
                """);
    }

    @Scenario
    public void eachFlushHasItsOwnRecord() {
        givenAda(ada -> {});
        shop.commit(em -> {
            Customer ada = em.find(Customer.class, 1L);
            ada.setCity("Bergen");
            ada.getTags().add("moved");
            em.createQuery("select count(c) from Customer c").getSingleResult();
            ada.setCity("Bodø");
            ada.getTags().add("again");
        });
        shop.expect("""
                Customer.update Customer/1 [customer/1]
                  /city "Oslo" -> "Bergen"
                  /tags/- -> "moved"
                Customer.update Customer/1 [customer/1]
                  /city "Bergen" -> "Bodø"
                  /tags/- -> "again"
                """);
    }

    @Scenario
    public void aMergeIsComparedWithTheDatabase() {
        Ticket ticket = ticket();
        shop.given(em -> em.persist(ticket));
        Ticket detached = ticket();
        detached.setCents(900);
        shop.commit(em -> em.merge(detached));
        shop.expect("""
                Ticket.update Ticket/Metropolis,4
                  /cents 0 -> 900
                """);
    }

    @Scenario
    public void aDeleteHasTheLastValues() {
        shop.given(em -> em.persist(seat()));
        shop.commit(em -> em.remove(em.find(Seat.class, new SeatId("A", 7))));
        shop.expect("""
                Seat.delete Seat/A,7
                  /guest "Ada" ->
                  /id/hall "A" ->
                  /id/place 7 ->
                """);
    }

    @Scenario
    public void aDeleteHasTheCollectionsThatWereLoaded() {
        givenPurchase();
        shop.commit(em -> {
            Purchase purchase = em.find(Purchase.class, 5L);
            assertThat(purchase.getProducts()).hasSize(1);
            assertThat(purchase.getParcels()).isEmpty();
            em.remove(purchase);
        });
        shop.expect("""
                Purchase.delete Purchase/5 [customer/1]
                  /customer 1 ->
                  /id 5 ->
                  /products [11] ->
                """);
    }

    @Scenario
    public void aDeleteDoesNotShowValuesThatWereNeverStored() {
        shop.given(em -> em.persist(seat()));
        shop.commit(em -> {
            Seat seat = em.find(Seat.class, new SeatId("A", 7));
            seat.setGuest("Nobody");
            em.remove(seat);
        });
        shop.expectThat(records -> assertThat(records).contains("/guest \"Ada\" ->"));
    }

    @Scenario
    public void eachLoadedPartOfADeletedEntityHasOneRecord() {
        givenBasket();
        shop.commit(em -> {
            Basket basket = em.find(Basket.class, 7L);
            assertThat(basket.getPicks()).hasSize(2);
            em.remove(basket);
        });
        shop.expectThat(records -> assertThat(records.lines().filter(line -> !line.startsWith(" ")))
                .containsExactlyInAnyOrder("Pick.delete Pick/1", "Pick.delete Pick/2", "Basket.delete Basket/7"));
    }

    /** Hibernate loads the parts to delete them, and EclipseLink does not. */
    @Scenario
    public void theUnloadedPartsOfADeletedEntityAreRecordedToo() {
        givenBasket();
        shop.commit(em -> em.remove(em.find(Basket.class, 7L)));
        shop.expectThat(records -> assertThat(records)
                .matches("((Pick.delete Pick/[12]\n(  .*\n)+){2}|Pick.bulk Pick\n  2 rows: DELETE FROM pick .*\n)"
                        + "Basket.delete Basket/7\n  /id 7 ->\n"));
    }

    @Scenario
    public void deletingAReferenceHasOneRecordThoughItIsAskedForTwice() {
        shop.given(em -> {
            em.persist(new Product(11));
            em.persist(new Session().with("morning", null, null));
        });
        shop.commit(em -> {
            em.remove(em.getReference(Product.class, 11L));
            Session session = em.getReference(Session.class, "morning");
            em.remove(session);
            em.remove(session);
        });
        shop.expectThat(records -> assertThat(records)
                .matches("Session.delete Session/morning\n(  .*\n)+")
                .contains("/id \"morning\" ->"));
    }

    @Scenario
    public void aDeleteThatCascadesToALazyAssociationIsRecorded() {
        shop.given(em -> {
            Session session = new Session();
            em.persist(session.with("morning", null, null));
            Loan loan = new Loan();
            loan.setOrigin(session);
            em.persist(loan.with("book", null, null));
        });
        shop.commit(em -> em.remove(em.find(Loan.class, "book")));
        shop.expectThat(records -> assertThat(records.lines().filter(line -> !line.startsWith(" ")))
                .containsExactly("Loan.delete Loan/book", "Session.delete Session/morning"));
    }

    @Scenario
    public void deletingAReferenceIsRecordedOnlyOnceItIsFlushed() {
        shop.given(em -> em.persist(setting("theme", "dark")));
        shop.commit(em -> {
            em.remove(em.getReference(Setting.class, "theme"));
            em.clear();
        });
        shop.rollBack(em -> {
            em.remove(em.getReference(Setting.class, "theme"));
            em.flush();
        });
        shop.expectThat(records -> assertThat(records).matches("Setting.delete Setting/theme rolled_back\n(  .*\n)+"));
    }

    @Scenario
    public void anUpdateThatChangedNothingHasNoRecord() {
        givenAda(ada -> {
            ada.setCredit(new BigDecimal("9.50"));
            ada.setColour(new Colour("red"));
            ada.setAddress(new Address("Storgata 1", null));
            ada.getTags().add("new");
        });
        changeAda(ada -> {
            ada.setCity("Bergen");
            ada.setCity("Oslo");
            ada.setCredit(new BigDecimal("9.5"));
            ada.setColour(new Colour("red"));
            ada.setAddress(new Address("Storgata 1", null));
            ada.setTags(new LinkedHashSet<>(ada.getTags()));
        });
        shop.expect("");
    }

    @Scenario
    public void theVersionExcludedPropertiesAndReadOnlyColumnsAreLeftOut() {
        givenAda(ada -> ada.setAddress(new Address("Storgata 1", null)));
        changeAda(ada -> {
            ada.setVisits(1);
            ada.getAddress().setFloor("3");
            ada.setSource("never written");
        });
        shop.expect("");
    }

    @Scenario
    public void aColumnShowsOnlyInTheStatementsThatWriteIt() {
        shop.given(em -> em.persist(new Product(11)));
        shop.commit(em -> {
            Meter meter = new Meter();
            meter.setId(1);
            meter.setReading("never written");
            meter.setGrade("never written");
            meter.setProduct(em.find(Product.class, 11L));
            meter.setSeal(new Seal("Bo", "never written"));
            em.persist(meter);
        });
        shop.commitAfresh(em -> {
            Meter meter = em.find(Meter.class, 1L);
            meter.setReading("low");
            meter.getSeal().setFitter("never written");
        });
        shop.commitAfresh(em -> em.find(Meter.class, 1L).setSeal(new Seal("never written", "Cy")));
        shop.expect("""
                Meter.insert Meter/1
                  /id -> 1
                  /seal/fitter -> "Bo"
                Meter.update Meter/1
                  /reading -> "low"
                Meter.update Meter/1
                  /seal/inspector -> "Cy"
                """);
    }

    @Scenario
    public void anEmbeddableIsComparedPropertyByProperty() {
        givenAda(ada -> {});
        changeAda(ada -> ada.setAddress(new Address("Storgata 1", null)));
        changeAda(ada -> ada.getAddress().setStreet("Storgata 2"));
        changeAda(ada -> {
            ada.getAddress().setStreet("never written");
            ada.setAddress(new Address("Kaigata 3", null));
        });
        changeAda(ada -> {
            ada.setAddress(new Address("never written", null));
            ada.getAddress().setStreet("Torget 4");
        });
        changeAda(ada -> ada.setAddress(null));
        shop.expect("""
                Customer.update Customer/1 [customer/1]
                  /address/street -> "Storgata 1"
                Customer.update Customer/1 [customer/1]
                  /address/street "Storgata 1" -> "Storgata 2"
                Customer.update Customer/1 [customer/1]
                  /address/street "Storgata 2" -> "Kaigata 3"
                Customer.update Customer/1 [customer/1]
                  /address/street "Kaigata 3" -> "Torget 4"
                Customer.update Customer/1 [customer/1]
                  /address/street "Torget 4" ->
                """);
    }

    @Scenario
    public void aConvertedPropertyHasItsJavaValue() {
        givenAda(ada -> ada.setColour(new Colour("red")));
        changeAda(ada -> ada.setColour(new Colour("blue")));
        shop.expect("""
                Customer.update Customer/1 [customer/1]
                  /colour {"hex":"red"} -> {"hex":"blue"}
                """);
    }

    @Scenario
    public void theRowAndItsCollectionsShareOneRecord() {
        givenAda(ada -> {
            ada.getTags().addAll(List.of("new", "kept"));
            ada.getSteps().addAll(List.of("call", "visit", "bill"));
            ada.getOptions().put("lang", "nb");
            ada.getOptions().put("a/b", "on");
        });
        changeAda(ada -> {
            ada.setCity("Bergen");
            ada.getTags().remove("new");
            ada.getTags().add("regular");
            ada.getSteps().remove(1);
            ada.getOptions().put("lang", "en");
            ada.getOptions().remove("a/b");
        });
        shop.expect("""
                Customer.update Customer/1 [customer/1]
                  /city "Oslo" -> "Bergen"
                  /options/a~1b "on" ->
                  /options/lang "nb" -> "en"
                  /steps/1 "visit" -> "bill"
                  /steps/2 "bill" ->
                  /tags/- "new" ->
                  /tags/- -> "regular"
                """);
    }

    @Scenario
    public void aCollectionThatIsReplacedOrClearedIsComparedToo() {
        givenAda(ada -> ada.getTags().addAll(List.of("new", "kept")));
        changeAda(ada -> {
            assertThat(ada.getTags()).hasSize(2);
            ada.setTags(new LinkedHashSet<>(List.of("kept", "regular")));
        });
        changeAda(ada -> ada.getTags().remove("kept"));
        changeAda(ada -> {
            assertThat(ada.getTags()).hasSize(1);
            ada.getTags().clear();
        });
        shop.expect("""
                Customer.update Customer/1 [customer/1]
                  /tags/- "new" ->
                  /tags/- -> "regular"
                Customer.update Customer/1 [customer/1]
                  /tags/- "kept" ->
                Customer.update Customer/1 [customer/1]
                  /tags/- "regular" ->
                """);
    }

    @Scenario
    public void aCollectionThatIsReplacedUnreadShowsItsNewItems() {
        givenAda(ada -> ada.getTags().add("new"));
        changeAda(ada -> ada.setTags(new LinkedHashSet<>(List.of("regular"))));
        shop.expectThat(records -> assertThat(records).containsPattern("/tags.* -> \\[?\"regular\""));
    }

    @Scenario
    public void collectionsOfEmbeddablesAndWithinThemAreCompared() {
        shop.given(em -> {
            Route route = new Route();
            route.setId(1);
            route.getStops().add(new Address("Storgata 1", "1234"));
            route.getCrew().setDriver("Bo");
            em.persist(route);
        });
        shop.commit(em -> {
            Route route = em.find(Route.class, 1L);
            route.getStops().get(0).setStreet("Storgata 2");
            route.getCrew().getHelpers().add("Cy");
        });
        shop.expect("""
                Route.update Route/1
                  /crew/helpers/- -> "Cy"
                  /stops/- {"door":"***","street":"Storgata 1"} ->
                  /stops/- -> {"door":"***","street":"Storgata 2"}
                """);
    }

    @Scenario
    public void anAssociationIsItsIdAndBothOwnersAreSubjects() {
        givenPurchase();
        shop.given(em -> em.persist(new Customer("Bo", "Oslo")));
        shop.commit(em -> em.find(Purchase.class, 5L).setCustomer(em.getReference(Customer.class, 2L)));
        shop.expect("""
                Purchase.update Purchase/5 [customer/1, customer/2]
                  /customer 1 -> 2
                """);
    }

    @Scenario
    public void aSubjectComesFromAnAssociationThatIsNotLoaded() {
        givenPurchase();
        shop.commit(em -> em.find(Purchase.class, 5L).setStatus("paid"));
        shop.expect("""
                Purchase.update Purchase/5 [customer/1]
                  /status -> "paid"
                """);
    }

    @Scenario
    public void aCollectionOfEntitiesHasTheirIds() {
        givenPurchase();
        shop.commit(em -> em.find(Purchase.class, 5L).getProducts().add(em.find(Product.class, 12L)));
        shop.commit(em -> {
            Purchase purchase = em.find(Purchase.class, 5L);
            purchase.getProducts().remove(em.find(Product.class, 11L));
            purchase.getParcels().add(new Parcel());
        });
        shop.expect("""
                Purchase.update Purchase/5 [customer/1]
                  /products/- -> 12
                Purchase.update Purchase/5 [customer/1]
                  /parcels/- -> 1
                  /products/- 11 ->
                """);
    }

    @Scenario
    public void anInsertHasTheIdsThatItsItemsGetAfterIt() {
        shop.commit(em -> {
            Purchase purchase = new Purchase(5, null);
            purchase.setParcels(new ArrayList<>(List.of(new Parcel())));
            em.persist(purchase);
        });
        shop.expect("""
                Purchase.insert Purchase/5
                  /id -> 5
                  /parcels -> [1]
                """);
    }

    @Scenario
    public void onlyTheOwningSideRecordsAnAssociation() {
        givenAda(ada -> {});
        shop.commit(em -> {
            Customer ada = em.find(Customer.class, 1L);
            Purchase purchase = new Purchase(5, ada);
            ada.getPurchases().add(purchase);
            em.persist(purchase);
            em.flush();
            Profile profile = new Profile();
            profile.setCustomer(ada);
            ada.setProfile(profile);
            em.persist(profile);
        });
        shop.commit(em -> em.find(Profile.class, 1L).setMotto("Onwards"));
        shop.expect("""
                Purchase.insert Purchase/5 [customer/1]
                  /customer -> 1
                  /id -> 5
                Profile.insert Profile/1 [customer/1]
                  /customer -> 1
                  /id -> 1
                Profile.update Profile/1 [customer/1]
                  /motto -> "Onwards"
                """);
    }

    @Scenario
    public void aSubclassIsAuditedUnderItsOwnName() {
        shop.commit(em -> em.persist(transfer()));
        shop.commit(em -> {
            Transfer transfer = (Transfer) em.find(Payment.class, 3L);
            transfer.setCents(250);
            transfer.setBank("South");
        });
        shop.expect("""
                Transfer.insert Transfer/3
                  /bank -> "North"
                  /cents -> 0
                  /id -> 3
                Transfer.update Transfer/3
                  /bank "North" -> "South"
                  /cents 0 -> 250
                """);
    }

    @Scenario
    public void aCompositeIdIsItsParts() {
        shop.given(em -> {
            Ticket ticket = ticket();
            ticket.setSeat(seat());
            em.persist(ticket.getSeat());
            em.persist(ticket);
        });
        shop.commit(em -> em.remove(em.find(Ticket.class, new TicketId("Metropolis", 4))));
        shop.expect("""
                Ticket.delete Ticket/Metropolis,4
                  /cents 0 ->
                  /film "Metropolis" ->
                  /seat {"hall":"A","place":7} ->
                  /serial 4 ->
                """);
    }

    @Scenario
    public void aSecretShowsThatItChangedAndNeverItsValues() {
        givenAda(ada -> {
            ada.setPassword("first-secret");
            ada.setAddress(new Address("Storgata 1", "door-secret"));
            ada.getAnswers().put("pet-secret", "cat-secret");
        });
        changeAda(ada -> {
            ada.setPassword("second-secret");
            ada.setDiagnosis("flu-secret");
            ada.getAddress().setDoor("lock-secret");
            ada.getAnswers().put("pet-secret", "dog-secret");
        });
        shop.expect("""
                Customer.update Customer/1 [customer/1]
                  /address/door "***" -> "***"
                  /answers "***" -> "***"
                  /diagnosis -> "***"
                  /password "***" -> "***"
                """);
        assertThat(shop.everything()).doesNotContain("-secret");
    }

    @Scenario
    public void aGetterIsHiddenAsTheFieldBehindItIs() {
        shop.commit(em -> {
            Chart chart = new Chart();
            chart.setId(1);
            chart.setWard("East");
            chart.setPhrase("first-secret");
            chart.setFinding("flu-secret");
            chart.setSummary("rest-secret");
            em.persist(chart);
        });
        shop.expect("""
                Chart.insert Chart/1
                  /finding -> "***"
                  /id -> 1
                  /phrase -> "***"
                  /summary -> "***"
                  /ward -> "East"
                """);
    }

    @Scenario
    public void aValueIsHiddenByTheNameBesideIt() {
        shop.given(em -> {
            em.persist(setting("smtp.password", "first-secret"));
            em.persist(setting("smtp.host", "one"));
        });
        shop.commit(em -> em.find(Setting.class, "smtp.password").setValue("second-secret"));
        shop.commit(em -> em.find(Setting.class, "smtp.host").setValue("two"));
        shop.expect("""
                Setting.update Setting/smtp.password
                  /value "***" -> "***"
                Setting.update Setting/smtp.host
                  /value "one" -> "two"
                """);
        assertThat(shop.everything()).doesNotContain("-secret");
    }

    @Scenario
    public void aSecretIdIsHiddenInTheTargetAndInAssociations() {
        shop.given(em -> em.persist(invitation("first-secret", null)));
        shop.commit(em -> em.persist(invitation("second-secret", em.getReference(Invitation.class, "first-secret"))));
        shop.expect("""
                Invitation.insert Invitation/***
                  /code -> "***"
                  /replaces -> "***"
                """);
        assertThat(shop.everything()).doesNotContain("-secret");
    }

    @Scenario
    public void anEntityWithASecretsNameKeepsOnlyWhatDescribesIt() {
        givenAda(ada -> {});
        shop.commit(em -> em.persist(new ApiKey().with("key-17", "first-secret", em.find(Customer.class, 1L))));
        shop.commit(em -> em.find(ApiKey.class, "key-17").setValue("second-secret"));
        shop.expect("""
                ApiKey.insert ApiKey/key-17 [customer/1]
                  /expiry -> "2031-04-05"
                  /holder -> 1
                  /id -> "key-17"
                  /name -> "laptop"
                  /value -> "***"
                ApiKey.update ApiKey/key-17 [customer/1]
                  /value "***" -> "***"
                """);
    }

    @Scenario
    public void theGeneratedIdOfATokenIsHidden() {
        shop.commit(em -> em.persist(new ResetToken().with(GENERATED_ID, "first-secret", null)));
        shop.commit(em -> em.find(ResetToken.class, GENERATED_ID).setValue("second-secret"));
        shop.expect("""
                ResetToken.insert ResetToken/***
                  /expiry -> "2031-04-05"
                  /id -> "***"
                  /name -> "laptop"
                  /value -> "***"
                ResetToken.update ResetToken/***
                  /value "***" -> "***"
                """);
        assertThat(shop.everything()).doesNotContain("-secret", GENERATED_ID);
    }

    @Scenario
    public void anOrdinaryEntityKeepsAllButTheIdOfASession() {
        String session = "7F3A9C1E5B2D48A6C0E4F81B3D5A7926";
        shop.given(em -> em.persist(new Session().with(session, null, null)));
        shop.commit(em -> {
            Loan loan = new Loan();
            loan.setOrigin(em.getReference(Session.class, session));
            em.persist(loan.with(GENERATED_ID, "k8Nc4Lm2Vd6HsJf9A", null));
        });
        shop.expect("""
                Loan.insert Loan/%1$s
                  /expiry -> "2031-04-05"
                  /id -> "%1$s"
                  /name -> "laptop"
                  /origin -> "***"
                  /value -> "k8Nc4Lm2Vd6HsJf9A"
                """.formatted(GENERATED_ID));
        assertThat(shop.everything()).doesNotContain(session);
    }

    @Scenario
    public void aRollbackIsRecordedAsOne() {
        givenAda(ada -> {});
        shop.rollBack(em -> {
            em.find(Customer.class, 1L).setCity("Bergen");
            em.flush();
            em.find(Customer.class, 1L).setCity("never written");
        });
        shop.expect("""
                Customer.update Customer/1 [customer/1] rolled_back
                  /city "Oslo" -> "Bergen"
                """);
    }

    @Scenario
    public void aFlushThatFailsAtCommitRollsBackWhatItHadWritten() {
        givenAda(ada -> {});
        shop.given(em -> em.persist(new Customer("Bo", "Oslo")));
        assertThatThrownBy(() -> shop.commit(em -> {
                    em.persist(setting("theme", "dark"));
                    em.flush();
                    em.find(Customer.class, 1L).setCity("Bergen");
                    em.find(Customer.class, 2L).setName("Ada");
                }))
                .isInstanceOf(PersistenceException.class);
        shop.expect("""
                Setting.insert Setting/theme rolled_back
                  /name -> "theme"
                  /value -> "dark"
                Customer.update Customer/1 [customer/1] rolled_back
                  /city "Oslo" -> "Bergen"
                """);
    }

    @Scenario
    public void oneEntityManagerCanHaveSeveralOutcomes() {
        try (EntityManager em = shop.open()) {
            for (String name : List.of("a", "b", "c")) {
                em.getTransaction().begin();
                em.persist(setting(name, null));
                em.flush();
                if (name.equals("b")) {
                    em.getTransaction().rollback();
                } else {
                    em.getTransaction().commit();
                }
            }
        }
        shop.expect("""
                Setting.insert Setting/a
                  /name -> "a"
                Setting.insert Setting/b rolled_back
                  /name -> "b"
                Setting.insert Setting/c
                  /name -> "c"
                """);
    }

    @Scenario
    public void aBulkStatementHasItsCountAndNoLiterals() {
        givenAda(ada -> ada.getTags().add("new"));
        shop.given(em -> em.persist(new Customer("Bo", "Oslo")));
        shop.commit(em -> em.createQuery("update Customer c set c.diagnosis = 'flu-secret' where c.city = :city")
                .setParameter("city", "Oslo")
                .executeUpdate());
        shop.rollBack(em ->
                em.createQuery("delete from Customer c where c.name = 'Ada'").executeUpdate());
        shop.commit(em -> {
            CriteriaUpdate<Customer> update = em.getCriteriaBuilder().createCriteriaUpdate(Customer.class);
            update.from(Customer.class);
            em.createQuery(update.set("city", "Bergen")).executeUpdate();
        });
        shop.commit(em -> em.createQuery("delete from Product p").executeUpdate());
        shop.expectThat(records -> assertThat(records).matches("""
                (?i)Customer.bulk Customer
                  2 rows: update customer .*diagnosis ?= ?\\?.*
                Customer.bulk Customer rolled_back
                  1 rows: delete from customer .*name ?= ?\\?.*
                Customer.bulk Customer
                  2 rows: update customer .*city ?= ?\\?.*
                """));
        assertThat(shop.everything()).doesNotContain("-secret");
    }

    @Scenario
    public void nativeSqlIsRecordedByItsTable() {
        givenAda(ada -> ada.getTags().add("new"));
        shop.commit(em -> {
            em.createNativeQuery("update customer set diagnosis = 'flu-secret', visits = 1234")
                    .executeUpdate();
            em.createNativeQuery("delete from customer_tag").executeUpdate();
            em.createNativeQuery("delete from product where id in (select id from customer)")
                    .executeUpdate();
        });
        shop.expect("""
                Customer.bulk Customer
                  1 rows: update customer set diagnosis = ?, visits = ?
                Customer.bulk Customer
                  1 rows: delete from customer_tag
                """);
    }

    @Scenario
    public void aBulkStatementOnAnEntityWithSeveralTablesIsRecorded() {
        shop.given(em -> em.persist(transfer()));
        shop.commit(em -> em.createQuery("update Transfer t set t.bank = 'South' where t.cents = 0")
                .executeUpdate());
        shop.expectThat(
                records -> assertThat(records).matches("(?i)Transfer.bulk Transfer\n  1 rows: .*update transfer .*\n"));
    }

    private void givenAda(Consumer<Customer> more) {
        shop.given(em -> {
            Customer ada = new Customer("Ada", "Oslo");
            more.accept(ada);
            em.persist(ada);
        });
    }

    private void changeAda(Consumer<Customer> change) {
        shop.commit(em -> change.accept(em.find(Customer.class, 1L)));
    }

    private void givenBasket() {
        shop.given(em -> {
            Basket basket = new Basket(7);
            basket.getPicks().addAll(List.of(new Pick(1, basket), new Pick(2, basket)));
            em.persist(basket);
        });
    }

    private void givenPurchase() {
        givenAda(ada -> {});
        shop.given(em -> {
            Purchase purchase = new Purchase(5, em.find(Customer.class, 1L));
            purchase.getProducts().add(new Product(11));
            em.persist(purchase.getProducts().get(0));
            em.persist(new Product(12));
            em.persist(purchase);
        });
    }

    private static Seat seat() {
        Seat seat = new Seat();
        seat.setId(new SeatId("A", 7));
        seat.setGuest("Ada");
        return seat;
    }

    private static Ticket ticket() {
        Ticket ticket = new Ticket();
        ticket.setFilm("Metropolis");
        ticket.setSerial(4);
        return ticket;
    }

    private static Transfer transfer() {
        Transfer transfer = new Transfer();
        transfer.setId(3);
        transfer.setBank("North");
        return transfer;
    }

    private static Setting setting(String name, String value) {
        Setting setting = new Setting();
        setting.setName(name);
        setting.setValue(value);
        return setting;
    }

    private static Invitation invitation(String code, Invitation replaces) {
        Invitation invitation = new Invitation();
        invitation.setCode(code);
        invitation.setReplaces(replaces);
        return invitation;
    }
}
