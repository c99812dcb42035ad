/** A small shop with an audit trail: log in, place an order, get a refund. */
@NullMarked
package dev.counterfoil.shop;

import org.jspecify.annotations.NullMarked;
