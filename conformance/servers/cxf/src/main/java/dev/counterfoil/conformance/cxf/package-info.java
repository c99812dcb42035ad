/** An application on CXF and OpenWebBeans. */
@NullMarked
package dev.counterfoil.conformance.cxf;

import org.jspecify.annotations.NullMarked;
