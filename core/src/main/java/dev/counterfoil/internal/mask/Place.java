package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.mask.paths.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Where a value stands among the configured JSON paths. With none, one place serves for every visible value. */
final class Place implements Position {
    private final Names names;
    private final List<Step> start;
    private final List<Step> hiding;
    private final @Nullable List<Step> allowing;
    private final boolean hidden;
    private final Place concealed;

    /** Creates the root. Strict mode is on if any path is allowed. */
    Place(Names names, List<Step> hiding, List<Step> allowing) {
        this.names = names;
        this.start = hiding;
        this.hiding = hiding;
        this.allowing = allowing.isEmpty() ? null : allowing;
        this.hidden = false;
        this.concealed = new Place(names);
    }

    private Place(Names names) {
        this.names = names;
        this.start = List.of();
        this.hiding = List.of();
        this.allowing = null;
        this.hidden = true;
        this.concealed = this;
    }

    private Place(Place parent, List<Step> hiding, @Nullable List<Step> allowing) {
        this.names = parent.names;
        this.start = parent.start;
        this.hiding = hiding;
        this.allowing = allowing;
        this.hidden = false;
        this.concealed = parent.concealed;
    }

    Place withNames(Names others) {
        return new Place(others, hiding, allowing == null ? List.of() : allowing);
    }

    /** Returns whether anything here or below depends on its path. */
    boolean matters() {
        return allowing != null || !hiding.isEmpty();
    }

    boolean strict() {
        return allowing != null;
    }

    @Override
    public Place member(String name) {
        return names.hides(name) ? concealed : child(name);
    }

    /** Goes to a member by its path alone, for a scanner that has looked its name up already. */
    Place child(String name) {
        if (!matters()) {
            return this;
        }
        String letters = Words.of(name).letters();
        return next(Step.member(hiding, letters), allowing == null ? null : Step.member(allowing, letters));
    }

    @Override
    public Place item() {
        return matters() ? next(Step.item(hiding), allowing == null ? null : Step.item(allowing)) : this;
    }

    /** Follows a name such as {@code user[phone]}, {@code items.0.sku} or {@code /user/phone}. */
    Place field(String name) {
        Place place = this;
        StringTokenizer parts = new StringTokenizer(name, "./[]");
        while (place.matters() && parts.hasMoreTokens()) {
            String part = parts.nextToken();
            place = part.chars().allMatch(Ascii::isDigit) ? place.item() : place.child(part);
        }
        return place;
    }

    /** Returns the place of a document inside the text here: paths both go on and begin anew, and nothing is strict. */
    Place embedded() {
        if (start.isEmpty() && allowing == null) {
            return this;
        }
        List<Step> steps = new ArrayList<>(hiding);
        start.stream().filter(step -> !hiding.contains(step)).forEach(steps::add);
        return new Place(this, steps, null);
    }

    @Override
    public boolean hidden() {
        return hidden;
    }

    @Override
    public boolean scalarAllowed() {
        return allowing == null || Step.endsAPath(allowing);
    }

    boolean hidesScalar() {
        return hidden || !scalarAllowed();
    }

    private Place next(List<Step> nextHiding, @Nullable List<Step> nextAllowing) {
        return Step.endsAPath(nextHiding) ? concealed : new Place(this, nextHiding, nextAllowing);
    }
}
