package dev.counterfoil.shop;

import java.math.BigDecimal;

/** An order that has been placed. */
public record Order(long id, String item, int quantity, BigDecimal total) {}
