/** Optional libraries and platform services. A class here is loaded only when its library is present. */
@NullMarked
package dev.counterfoil.cdi.internal.platform;

import org.jspecify.annotations.NullMarked;
