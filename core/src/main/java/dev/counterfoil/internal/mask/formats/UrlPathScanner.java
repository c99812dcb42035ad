package dev.counterfoil.internal.mask.formats;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Escaping;
import dev.counterfoil.internal.mask.bytes.Unescaped;
import dev.counterfoil.internal.mask.names.FieldRule;
import dev.counterfoil.internal.mask.names.NameRules;
import dev.counterfoil.internal.mask.paths.PathMatcherState;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Masks a URL's path: its matrix parameters, the shapes in it, and the segments that its route names as secret. */
public final class UrlPathScanner {
    private UrlPathScanner() {}

    /** Returns what the names of a route's variables hide. */
    public static FieldRule ruleOfVariables(String route, NameRules names) {
        FieldRule rule = FieldRule.NONE;
        for (int open = route.indexOf('{'); open >= 0; open = route.indexOf('{', open + 1)) {
            int end = open + 1;
            while (end < route.length() && route.charAt(end) != ':' && route.charAt(end) != '}') {
                end++;
            }
            FieldRule variable = names.rule(route.substring(open + 1, end));
            rule = variable.hidesAny() ? rule.and(variable) : rule;
        }
        return rule;
    }

    /** Masks a path, given its route if that has a variable that may be secret. */
    public static void scan(Scan scan, int to, @Nullable String route) {
        byte[] in = scan.in;
        PathMatcherState place = scan.rules.loose();
        List<ValueSpan> segments = new ArrayList<>();
        int unscanned = 0;
        int end;
        for (int start = 0; start < to; start = end + 1) {
            end = Ascii.indexOf(in, start, to, '/');
            int matrix = Ascii.indexOf(in, start, end, ';');
            if (matrix > start) {
                segments.add(new ValueSpan(start, matrix, SourceSyntax.PATH_SEGMENT));
            }
            if (matrix < end) {
                TextScanner.scan(scan, unscanned, matrix, Escaping.PERCENT, place);
                ParameterScanner.scan(scan, matrix + 1, end, ';', place);
                unscanned = end;
            }
        }
        TextScanner.scan(scan, unscanned, to, Escaping.PERCENT, place);
        if (route != null) {
            hideVariables(scan, segments, route);
        }
    }

    private static void hideVariables(Scan scan, List<ValueSpan> segments, String route) {
        List<String> templates = templates(route);
        List<String> texts = segments.stream()
                .map(segment -> Unescaped.string(Escaping.PERCENT, scan.in, segment.from(), segment.to()))
                .toList();
        boolean aligned = texts.size() == templates.size();
        for (int k = 0; aligned && k < texts.size(); k++) {
            aligned = templates.get(k).contains("{") || templates.get(k).equals(texts.get(k));
        }
        FieldRule ofAny = ruleOfVariables(route, scan.rules.names());
        for (int k = 0; k < texts.size(); k++) {
            FieldRule rule = aligned
                    ? ruleOfVariables(templates.get(k), scan.rules.names())
                    : templates.contains(texts.get(k)) ? FieldRule.NONE : ofAny;
            scan.judge(rule, segments.get(k).from(), segments.get(k).to(), SourceSyntax.PATH_SEGMENT);
        }
    }

    /** Splits a route at the slashes that are not part of a variable's expression. */
    private static List<String> templates(String route) {
        List<String> templates = new ArrayList<>();
        int start = 0;
        int braces = 0;
        for (int i = 0; i <= route.length(); i++) {
            char c = i < route.length() ? route.charAt(i) : '/';
            braces += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (c == '/' && (braces <= 0 || i == route.length())) {
                if (i > start) {
                    templates.add(route.substring(start, i));
                }
                start = i + 1;
            }
        }
        return templates;
    }
}
