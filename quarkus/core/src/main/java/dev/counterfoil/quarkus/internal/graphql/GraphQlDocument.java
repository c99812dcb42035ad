package dev.counterfoil.quarkus.internal.graphql;

import graphql.language.Document;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.Node;
import graphql.language.OperationDefinition;
import graphql.language.SelectionSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A parsed GraphQL request, which may not be valid. The parser has bounded its size. */
record GraphQlDocument(Document document) {

    /**
     * Returns the operation that runs, as in {@code mutation SignIn { login }}. A client can call an operation what it
     * likes, so the fields at its root are named too.
     */
    Optional<String> summary(@Nullable String operationName) {
        return document.getDefinitionsOfType(OperationDefinition.class).stream()
                .filter(each ->
                        operationName == null || operationName.isEmpty() || operationName.equals(each.getName()))
                .findFirst()
                .map(operation -> operation.getOperation().name().toLowerCase(Locale.ROOT)
                        + (operation.getName() == null ? "" : " " + operation.getName())
                        + " { " + String.join(" ", rootFields(operation)) + " }");
    }

    /** Returns every field that the document selects, at any depth. */
    List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        Deque<Node<?>> pending = new ArrayDeque<>(List.of(document));
        while (!pending.isEmpty()) {
            Node<?> node = pending.remove();
            if (node instanceof Field field) {
                fields.add(field);
            }
            node.getChildren().forEach(pending::add);
        }
        return fields;
    }

    private Set<String> rootFields(OperationDefinition operation) {
        Set<String> names = new LinkedHashSet<>();
        Set<String> spread = new HashSet<>();
        Deque<SelectionSet> pending = new ArrayDeque<>(List.of(operation.getSelectionSet()));
        while (!pending.isEmpty()) {
            for (Node<?> selection : pending.remove().getSelections()) {
                if (selection instanceof Field field) {
                    names.add(field.getName());
                } else if (selection instanceof InlineFragment inline) {
                    pending.add(inline.getSelectionSet());
                } else if (selection instanceof FragmentSpread fragment && spread.add(fragment.getName())) {
                    document.getDefinitionsOfType(FragmentDefinition.class).stream()
                            .filter(definition -> definition.getName().equals(fragment.getName()))
                            .forEach(definition -> pending.add(definition.getSelectionSet()));
                }
            }
        }
        return names;
    }
}
