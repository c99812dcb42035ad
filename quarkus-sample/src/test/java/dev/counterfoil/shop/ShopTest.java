package dev.counterfoil.shop;

import static dev.counterfoil.test.ExpectedRecord.action;
import static dev.counterfoil.test.ExpectedRecord.anyAction;
import static io.restassured.RestAssured.given;

import dev.counterfoil.test.AuditTrail;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How an application on Quarkus tests its audit trail, through HTTP. */
@QuarkusTest
class ShopTest {
    private static final String IBAN = "NO9386011117947";

    @RegisterExtension
    final AuditTrail trail = new AuditTrail();

    private long order;

    @BeforeEach
    void placeAnOrder() {
        order = as("ada", "correct-horse")
                .body(Map.of("item", "teapot", "city", "Oslo", "cardNumber", "4111 1111 1111 1111"))
                .post("/orders")
                .jsonPath()
                .getLong("id");
        trail.clear();
    }

    @Test
    void recordsWhoChangedAnAddress() {
        as("ada", "correct-horse")
                .body(Map.of("city", "Bergen"))
                .post("/orders/{id}/address", order)
                .then()
                .statusCode(204);

        trail.assertRecorded(
                action("order.redirect").user("ada").argument("id", order).succeeded());
        trail.assertRecorded(
                action("Order.update").user("ada").subject("customer/ada").change("/city", "Oslo", "Bergen"));
    }

    @Test
    void keepsTheAccountNumberOutOfARefundAndItsError() {
        refund("grace", "battery-staple", 204);
        refund("grace", "battery-staple", 409);

        trail.assertRecorded(action("Order.update").user("grace").change("/status", "PLACED", "REFUNDED"));
        trail.assertRecorded(action("order.refund").failed());
        trail.assertNowhere(IBAN, "battery-staple");
    }

    @Test
    void recordsThatACustomerMayNotRefund() {
        refund("ada", "correct-horse", 403);

        trail.assertRecorded(anyAction().user("ada").field("counterfoil.security", "denied"));
        trail.assertNotRecorded(action("order.refund"));
    }

    @Test
    void recordsAFailedLoginWithoutThePassword() {
        refund("grace", "wild-guess", 401);

        trail.assertRecorded(anyAction()
                .user(null)
                .field("counterfoil.security", "login_failed")
                .field("counterfoil.attempted_user", "grace"));
        trail.assertNowhere("wild-guess");
    }

    private void refund(String user, String password, int status) {
        as(user, password)
                .body(Map.of("iban", IBAN))
                .post("/orders/{id}/refund", order)
                .then()
                .statusCode(status);
    }

    private static RequestSpecification as(String user, String password) {
        return given().auth().preemptive().basic(user, password).contentType(ContentType.JSON);
    }
}
