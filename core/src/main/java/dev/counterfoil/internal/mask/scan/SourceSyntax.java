package dev.counterfoil.internal.mask.scan;

import dev.counterfoil.internal.mask.bytes.Escaping;

/** How a value is written, which decides how to read it and what may stand in its place. */
public enum SourceSyntax {
    PLAIN(Escaping.NONE),
    /** What lies between the quotes. */
    JSON_STRING(Escaping.JSON),
    /** A number, {@code true}, {@code false} or {@code null}. */
    JSON_LITERAL(Escaping.NONE),
    JSON_TREE(Escaping.NONE),
    PATH_SEGMENT(Escaping.PERCENT),
    FORM_VALUE(Escaping.FORM),
    XML_TEXT(Escaping.MARKUP),
    XML_TREE(Escaping.MARKUP),
    /** Several values in brackets or on indented lines. */
    TEXT_TREE(Escaping.NONE);

    public final Escaping escaping;

    SourceSyntax(Escaping escaping) {
        this.escaping = escaping;
    }

    public boolean isTree() {
        return this == JSON_TREE || this == XML_TREE || this == TEXT_TREE;
    }

    /** Returns a replacement as it must be written for JSON to stay valid. */
    public String written(String replacement) {
        return this == JSON_LITERAL || this == JSON_TREE ? '"' + replacement + '"' : replacement;
    }
}
