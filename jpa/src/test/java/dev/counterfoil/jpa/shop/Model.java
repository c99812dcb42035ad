package dev.counterfoil.jpa.shop;

import dev.counterfoil.Masked;
import dev.counterfoil.jpa.AuditedEntity;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Basic;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Entities with every kind of mapping. A provider may weave the classes of this package. */
public final class Model {

    private Model() {}

    @Entity(name = "Customer")
    @Table(name = "customer")
    @AuditedEntity(
            subject = "customer/${id}",
            exclude = {"visits", "address.floor"})
    public static class Customer {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        Long id;

        @Version
        int version;

        @Column(unique = true)
        String name;

        String city;
        String password;
        int visits;

        @Column(precision = 10, scale = 2)
        BigDecimal credit;

        @Masked
        String diagnosis;

        @Column(updatable = false)
        String source;

        @Basic(fetch = FetchType.LAZY)
        String notes;

        @Embedded
        Address address;

        @Convert(converter = ColourConverter.class)
        Colour colour;

        @ElementCollection
        @CollectionTable(name = "customer_tag")
        @Column(name = "tag")
        Set<String> tags = new LinkedHashSet<>();

        @ElementCollection
        @CollectionTable(name = "customer_step")
        @OrderColumn
        List<String> steps = new ArrayList<>();

        @ElementCollection
        @CollectionTable(name = "customer_option")
        @MapKeyColumn(name = "option_name")
        Map<String, String> options = new HashMap<>();

        @Masked
        @ElementCollection
        @CollectionTable(name = "customer_answer")
        @MapKeyColumn(name = "question")
        Map<String, String> answers = new HashMap<>();

        @OneToMany(mappedBy = "customer")
        List<Purchase> purchases = new ArrayList<>();

        @OneToOne(mappedBy = "customer", fetch = FetchType.LAZY)
        Profile profile;

        public Customer() {}

        Customer(String name, String city) {
            this.name = name;
            this.city = city;
        }

        public void setName(String name) {
            this.name = name;
        }

        public void setCity(String city) {
            this.city = city;
        }

        public void setPassword(String password) {
            this.password = password;
        }

        public void setVisits(int visits) {
            this.visits = visits;
        }

        public void setCredit(BigDecimal credit) {
            this.credit = credit;
        }

        public void setDiagnosis(String diagnosis) {
            this.diagnosis = diagnosis;
        }

        public void setSource(String source) {
            this.source = source;
        }

        public Address getAddress() {
            return address;
        }

        public void setAddress(Address address) {
            this.address = address;
        }

        public void setColour(Colour colour) {
            this.colour = colour;
        }

        public Set<String> getTags() {
            return tags;
        }

        public void setTags(Set<String> tags) {
            this.tags = tags;
        }

        public List<String> getSteps() {
            return steps;
        }

        public Map<String, String> getOptions() {
            return options;
        }

        public Map<String, String> getAnswers() {
            return answers;
        }

        public List<Purchase> getPurchases() {
            return purchases;
        }

        public void setProfile(Profile profile) {
            this.profile = profile;
        }
    }

    @Embeddable
    public static class Address {
        String street;
        String floor;

        @Masked
        String door;

        public Address() {}

        Address(String street, String door) {
            this.street = street;
            this.door = door;
        }

        public void setStreet(String street) {
            this.street = street;
        }

        public void setFloor(String floor) {
            this.floor = floor;
        }

        public void setDoor(String door) {
            this.door = door;
        }
    }

    /** Has no {@code equals}, so a provider cannot tell that a copy is the same. */
    public static class Colour {
        public final String hex;

        Colour(String hex) {
            this.hex = hex;
        }
    }

    @Converter
    public static class ColourConverter implements AttributeConverter<Colour, String> {
        @Override
        public String convertToDatabaseColumn(Colour colour) {
            return colour == null ? null : colour.hex;
        }

        @Override
        public Colour convertToEntityAttribute(String hex) {
            return hex == null ? null : new Colour(hex);
        }
    }

    @Entity(name = "Profile")
    @Table(name = "profile")
    @AuditedEntity(subject = "customer/${customer}")
    public static class Profile {
        @Id
        Long id;

        @MapsId
        @OneToOne(fetch = FetchType.LAZY)
        Customer customer;

        String motto;

        public void setId(Long id) {
            this.id = id;
        }

        public void setCustomer(Customer customer) {
            this.customer = customer;
        }

        public void setMotto(String motto) {
            this.motto = motto;
        }
    }

    @Entity(name = "Purchase")
    @Table(name = "purchase")
    @AuditedEntity(subject = "customer/${customer.id}")
    public static class Purchase {
        @Id
        long id;

        String status;

        @ManyToOne(fetch = FetchType.LAZY)
        Customer customer;

        @ManyToMany
        @JoinTable(name = "purchase_product")
        List<Product> products = new ArrayList<>();

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "purchase_id")
        List<Parcel> parcels = new ArrayList<>();

        public Purchase() {}

        Purchase(long id, Customer customer) {
            this.id = id;
            this.customer = customer;
        }

        public void setId(long id) {
            this.id = id;
        }

        public void setStatus(String status) {
            this.status = status;
        }

        public void setCustomer(Customer customer) {
            this.customer = customer;
        }

        public List<Product> getProducts() {
            return products;
        }

        public List<Parcel> getParcels() {
            return parcels;
        }

        public void setParcels(List<Parcel> parcels) {
            this.parcels = parcels;
        }
    }

    @Entity(name = "Basket")
    @Table(name = "basket")
    @AuditedEntity
    public static class Basket {
        @Id
        long id;

        @OneToMany(mappedBy = "basket", cascade = CascadeType.ALL, orphanRemoval = true)
        List<Pick> picks = new ArrayList<>();

        public Basket() {}

        public Basket(long id) {
            this.id = id;
        }

        public List<Pick> getPicks() {
            return picks;
        }
    }

    @Entity(name = "Pick")
    @Table(name = "pick")
    @AuditedEntity
    public static class Pick {
        @Id
        long id;

        @ManyToOne
        Basket basket;

        public Pick() {}

        Pick(long id, Basket basket) {
            this.id = id;
            this.basket = basket;
        }
    }

    /** Not annotated. */
    @Entity(name = "Product")
    @Table(name = "product")
    public static class Product {
        @Id
        long id;

        String name;

        public Product() {}

        Product(long id) {
            this.id = id;
        }
    }

    /** Not annotated, and gets its id only after its owner is inserted. */
    @Entity(name = "Parcel")
    @Table(name = "parcel")
    public static class Parcel {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        Long id;

        int grams;
    }

    @Entity(name = "Route")
    @Table(name = "route")
    @AuditedEntity
    public static class Route {
        @Id
        long id;

        @ElementCollection
        @CollectionTable(name = "route_stop")
        List<Address> stops = new ArrayList<>();

        @Embedded
        Crew crew = new Crew();

        public void setId(long id) {
            this.id = id;
        }

        public List<Address> getStops() {
            return stops;
        }

        public Crew getCrew() {
            return crew;
        }
    }

    @Embeddable
    public static class Crew {
        String driver;

        @ElementCollection
        @CollectionTable(name = "route_helper")
        Set<String> helpers = new LinkedHashSet<>();

        public void setDriver(String driver) {
            this.driver = driver;
        }

        public Set<String> getHelpers() {
            return helpers;
        }
    }

    @Entity(name = "Payment")
    @Table(name = "payment")
    @Inheritance(strategy = InheritanceType.JOINED)
    @AuditedEntity
    public static class Payment {
        @Id
        long id;

        int cents;

        public void setId(long id) {
            this.id = id;
        }

        public void setCents(int cents) {
            this.cents = cents;
        }
    }

    @Entity(name = "Transfer")
    @Table(name = "transfer")
    public static class Transfer extends Payment {
        String bank;

        public void setBank(String bank) {
            this.bank = bank;
        }
    }

    @Embeddable
    public static class SeatId implements Serializable {
        private static final long serialVersionUID = 1L;

        String hall;
        int place;

        public SeatId() {}

        SeatId(String hall, int place) {
            this.hall = hall;
            this.place = place;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof SeatId that && hall.equals(that.hall) && place == that.place;
        }

        @Override
        public int hashCode() {
            return Objects.hash(hall, place);
        }
    }

    @Entity(name = "Seat")
    @Table(name = "seat")
    @AuditedEntity
    public static class Seat {
        @EmbeddedId
        SeatId id;

        String guest;

        public void setId(SeatId id) {
            this.id = id;
        }

        public void setGuest(String guest) {
            this.guest = guest;
        }
    }

    public static class TicketId implements Serializable {
        private static final long serialVersionUID = 1L;

        String film;
        int serial;

        public TicketId() {}

        TicketId(String film, int serial) {
            this.film = film;
            this.serial = serial;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof TicketId that && film.equals(that.film) && serial == that.serial;
        }

        @Override
        public int hashCode() {
            return Objects.hash(film, serial);
        }
    }

    @Entity(name = "Ticket")
    @Table(name = "ticket")
    @IdClass(TicketId.class)
    @AuditedEntity
    public static class Ticket {
        @Id
        String film;

        @Id
        int serial;

        int cents;

        @ManyToOne(fetch = FetchType.LAZY)
        Seat seat;

        public void setFilm(String film) {
            this.film = film;
        }

        public void setSerial(int serial) {
            this.serial = serial;
        }

        public void setCents(int cents) {
            this.cents = cents;
        }

        public Seat getSeat() {
            return seat;
        }

        public void setSeat(Seat seat) {
            this.seat = seat;
        }
    }

    /** Its name says whether its value is a secret. */
    @Entity(name = "Setting")
    @Table(name = "setting")
    @AuditedEntity
    public static class Setting {
        @Id
        String name;

        @Column(name = "content")
        String value;

        public void setName(String name) {
            this.name = name;
        }

        public void setValue(String value) {
            this.value = value;
        }
    }

    /** Its id is a secret. */
    @Entity(name = "Invitation")
    @Table(name = "invitation")
    @AuditedEntity
    public static class Invitation {
        @Id
        @Masked
        String code;

        @ManyToOne(fetch = FetchType.LAZY)
        Invitation replaces;

        public void setCode(String code) {
            this.code = code;
        }

        public void setReplaces(Invitation replaces) {
            this.replaces = replaces;
        }
    }

    /** Has property access, and fields that are named unlike their getters. */
    @Entity(name = "Chart")
    @Table(name = "chart")
    @AuditedEntity
    public static class Chart {
        private long number;
        private String place;
        private String password;

        @Masked
        private String illness;

        @Masked
        private String remarks;

        @Id
        public long getId() {
            return number;
        }

        public void setId(long id) {
            number = id;
        }

        public String getWard() {
            return place;
        }

        public void setWard(String ward) {
            place = ward;
        }

        public String getPhrase() {
            return password;
        }

        public void setPhrase(String phrase) {
            password = phrase;
        }

        public String getFinding() {
            return illness;
        }

        public void setFinding(String finding) {
            illness = finding;
        }

        public String getSummary() {
            return remarks == null ? null : remarks.strip();
        }

        public void setSummary(String summary) {
            remarks = summary;
        }
    }

    /** The members of entities that differ only in what their names say. */
    @MappedSuperclass
    @AuditedEntity
    public abstract static class Grant {
        @Id
        String id;

        String name;
        String expiry;

        @Column(name = "content")
        String value;

        @ManyToOne(fetch = FetchType.LAZY)
        Customer holder;

        Grant with(String id, String value, Customer holder) {
            this.id = id;
            this.name = "laptop";
            this.expiry = "2031-04-05";
            this.value = value;
            this.holder = holder;
            return this;
        }

        public void setValue(String value) {
            this.value = value;
        }
    }

    @Entity(name = "ApiKey")
    @Table(name = "api_key")
    @AuditedEntity(subject = "customer/${holder.id}")
    public static class ApiKey extends Grant {}

    @Entity(name = "ResetToken")
    @Table(name = "reset_token")
    public static class ResetToken extends Grant {}

    @Entity(name = "Session")
    @Table(name = "web_session")
    public static class Session extends Grant {}

    @Entity(name = "Loan")
    @Table(name = "loan")
    public static class Loan extends Grant {
        @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.REMOVE)
        Session origin;

        public void setOrigin(Session origin) {
            this.origin = origin;
        }
    }

    /** Has columns that an insert or an update does not write. */
    @Entity(name = "Meter")
    @Table(name = "meter")
    @AuditedEntity
    public static class Meter {
        @Id
        long id;

        @Column(insertable = false)
        String reading;

        @Column(insertable = false, updatable = false)
        String grade;

        @ManyToOne(fetch = FetchType.LAZY)
        @JoinColumn(name = "product_id", insertable = false, updatable = false)
        Product product;

        @Embedded
        Seal seal;

        public void setId(long id) {
            this.id = id;
        }

        public void setReading(String reading) {
            this.reading = reading;
        }

        public void setGrade(String grade) {
            this.grade = grade;
        }

        public void setProduct(Product product) {
            this.product = product;
        }

        public Seal getSeal() {
            return seal;
        }

        public void setSeal(Seal seal) {
            this.seal = seal;
        }
    }

    @Embeddable
    public static class Seal {
        @Column(updatable = false)
        String fitter;

        @Column(insertable = false)
        String inspector;

        public Seal() {}

        Seal(String fitter, String inspector) {
            this.fitter = fitter;
            this.inspector = inspector;
        }

        public void setFitter(String fitter) {
            this.fitter = fitter;
        }
    }
}
