package dev.counterfoil.internal.policy;

/** A method of the application, by name only. */
public record MethodRef(String className, String method) {

    /** Returns the name for {@code code.function.name}, such as {@code com.shop.Bank.transfer}. */
    public String fullName() {
        return className + "." + method;
    }

    /** Returns the name without its package or enclosing class, such as {@code Bank.transfer}. */
    public String shortName() {
        return className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1) + "." + method;
    }
}
