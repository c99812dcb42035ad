/** A small shop with an audit trail: a customer places an order, and a clerk refunds it. */
@NullMarked
package dev.counterfoil.shop;

import org.jspecify.annotations.NullMarked;
