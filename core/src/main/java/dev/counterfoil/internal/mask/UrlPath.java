package dev.counterfoil.internal.mask;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Masks a URL's path: its matrix parameters, the shapes in it, and the segments that its route names as secret. */
final class UrlPath {
    private UrlPath() {}

    /** Returns whether a route has a variable with a hidden name. */
    static boolean namesASecret(String route, Names names) {
        for (int open = route.indexOf('{'); open >= 0; open = route.indexOf('{', open + 1)) {
            int end = open + 1;
            while (end < route.length() && route.charAt(end) != ':' && route.charAt(end) != '}') {
                end++;
            }
            if (names.hides(route.substring(open + 1, end))) {
                return true;
            }
        }
        return false;
    }

    /** Masks a path, given its route if that names a secret. */
    static void scan(Scan scan, int to, @Nullable String route) {
        byte[] in = scan.in;
        Place place = scan.rules.loose();
        List<Extent> segments = new ArrayList<>();
        int unscanned = 0;
        int end;
        for (int start = 0; start < to; start = end + 1) {
            end = Ascii.indexOf(in, start, to, '/');
            int matrix = Ascii.indexOf(in, start, end, ';');
            if (matrix > start) {
                segments.add(new Extent(start, matrix, Syntax.PATH_SEGMENT));
            }
            if (matrix < end) {
                scan.text(unscanned, matrix, Escaping.PERCENT, place);
                Parameters.scan(scan, matrix + 1, end, ';', place);
                unscanned = end;
            }
        }
        scan.text(unscanned, to, Escaping.PERCENT, place);
        if (route != null) {
            hideVariables(scan, segments, templates(route));
        }
    }

    private static void hideVariables(Scan scan, List<Extent> segments, List<String> templates) {
        List<String> texts = segments.stream()
                .map(segment -> Unescaped.string(Escaping.PERCENT, scan.in, segment.from(), segment.to()))
                .toList();
        boolean aligned = texts.size() == templates.size();
        for (int k = 0; aligned && k < texts.size(); k++) {
            aligned = templates.get(k).contains("{") || templates.get(k).equals(texts.get(k));
        }
        for (int k = 0; k < texts.size(); k++) {
            if (aligned ? namesASecret(templates.get(k), scan.rules.names()) : !templates.contains(texts.get(k))) {
                scan.hide(segments.get(k).from(), segments.get(k).to(), Syntax.PATH_SEGMENT);
            }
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
