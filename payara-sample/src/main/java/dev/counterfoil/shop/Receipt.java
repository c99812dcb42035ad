package dev.counterfoil.shop;

import java.math.BigDecimal;

/** Proof of a refund. */
public record Receipt(String number, BigDecimal amount) {}
