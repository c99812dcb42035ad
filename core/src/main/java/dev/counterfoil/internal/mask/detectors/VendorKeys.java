package dev.counterfoil.internal.mask.detectors;

import dev.counterfoil.internal.mask.bytes.Ascii;
import dev.counterfoil.internal.mask.bytes.Reason;
import dev.counterfoil.internal.mask.names.ValueKinds;
import dev.counterfoil.internal.mask.scan.Scan;
import dev.counterfoil.internal.mask.scan.SourceSyntax;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the API keys and tokens that their vendors mark with a prefix, and the tokens of Telegram's bots. */
public final class VendorKeys {
    /** A line for each vendor: its name, the fewest characters after a prefix, and its prefixes. */
    static final String PREFIXES = """
            1Password       | 32 | ops_eyJ
            age             | 32 | AGE-SECRET-KEY-1
            Airtable        | 64 | pat
            Amazon          | 32 | ABSK bedrock-api-key- Atza| Atzr| amzn.mws.
            ASP.NET         | 64 | AQAAAA
            Atlassian       | 24 | ATATT ATCTT ATBB
            Brevo           | 32 | xkeysib- xsmtpsib-
            Buildkite       | 24 | bkua_ bkct_
            CircleCI        | 24 | CCIPAT_ CCIPRJ_
            Databricks      | 32 | dapi
            DigitalOcean    | 24 | dop_v1_ doo_v1_ dor_v1_
            Docker          | 20 | dckr_pat_ dckr_oat_
            Doppler         | 24 | dp.pt. dp.st. dp.ct. dp.sa.
            Dropbox         | 64 | sl.
            Dynatrace       | 24 | dt0c01. dt0s01.
            ElevenLabs      | 32 | sk_
            Figma           | 24 | figd_
            Fly.io          | 32 | fo1_ fm2_
            GitHub          | 20 | ghp_ gho_ ghu_ ghs_ ghr_ github_pat_
            GitLab          | 16 | glpat- gloas- gldt- glrt- glcbt- glptt- glft- glimt- glagent- glsoat-
            Google          | 24 | AIza ya29. GOCSPX- 1//0
            Grafana         | 24 | glc_ glsa_
            Groq            | 32 | gsk_
            HashiCorp       | 20 | s. hvs. hvb. hvr. atlasv1.
            Heroku          | 24 | HRKU-
            HubSpot         | 24 | pat-na1- pat-eu1-
            Hugging Face    | 24 | hf_ api_org_
            JFrog           | 48 | AKCp cmVmdGtu
            Linear          | 24 | lin_api_ lin_oauth_
            Mailgun         | 32 | key-
            Meta or Square  | 56 | EAA
            Netlify         | 24 | nfp_
            New Relic       | 24 | NRAK- NRII- NRAA-
            Notion          | 24 | ntn_ secret_
            npm             | 24 | npm_
            NuGet           | 43 | oy2
            NVIDIA          | 32 | nvapi-
            OpenAI or Anthropic | 20 | sk-
            Perplexity      | 32 | pplx-
            Pinecone        | 32 | pcsk_
            PlanetScale     | 24 | pscale_tkn_ pscale_pw_ pscale_oauth_
            Postman         | 24 | PMAK-
            Pulumi          | 32 | pul-
            PyPI            | 24 | pypi-AgE
            Replicate       | 32 | r8_
            Resend          | 32 | re_
            RubyGems        | 32 | rubygems_
            SendGrid        | 32 | SG.
            Sentry          | 32 | sntrys_ sntryu_
            Shopify         | 24 | shpat_ shpss_ shpca_ shppa_
            Slack           | 16 | xoxb- xoxp- xoxa- xoxr- xoxs- xoxc- xoxd- xoxe- xoxe.xox xapp- xwfp-
            SonarQube       | 32 | squ_ sqp_ sqa_
            Square          | 20 | sq0atp- sq0csp-
            Stripe          | 16 | sk_live_ sk_test_ rk_live_ rk_test_ whsec_
            Supabase        | 24 | sbp_ sb_secret_
            Tailscale       | 24 | tskey-
            xAI             | 32 | xai-
            """;

    private static final Reason TELEGRAM = Reason.shape("a Telegram bot's token");
    private static final int TELEGRAM_LENGTH = 30;
    private static final int SHORTEST_BOT_ID = 6;

    /** How far a prefix with a dot or slash in it can lie before the run of characters that gives a key away. */
    private static final int LONGEST_LEAD = 16;

    private static final int LONGEST_WORD = 24;

    private record Prefix(String text, int shortestRest, boolean punctuated, Reason reason) {}

    /** The prefixes by the low bits of their first two bytes, the longest first. Nearly all are empty. */
    private static final Prefix[][] BY_START = new Prefix[1 << 10][0];

    static {
        PREFIXES.lines().flatMap(VendorKeys::parse).forEach(prefix -> {
            int slot = slot(prefix.text.charAt(0), prefix.text.charAt(1));
            BY_START[slot] = Stream.concat(Stream.of(BY_START[slot]), Stream.of(prefix))
                    .sorted(Comparator.comparingInt(each -> -each.text.length()))
                    .toArray(Prefix[]::new);
        });
    }

    private VendorKeys() {}

    /** Returns whether a key may begin in the run of key characters at {@code [run..runEnd)}, or just before it. */
    static boolean mayBegin(byte[] in, int from, int run, int runEnd, int to) {
        for (int i = lead(in, from, run); i < runEnd; i = Ascii.skipLettersAndDigits(in, i, runEnd) + 1) {
            if (prefixAt(in, from, i, to) != null) {
                return true;
            }
        }
        return isBotToken(in, from, run);
    }

    /** Hides the keys that begin in such a run or just before it, and returns how far they were looked into. */
    public static int hide(Scan scan, int from, int run, int runEnd, int to) {
        byte[] in = scan.in;
        if (isBotToken(in, from, run)) {
            int end = keyEnd(scan, run, to, false);
            if (end - run >= TELEGRAM_LENGTH || scan.isCut(end)) {
                scan.hide(run, end, SourceSyntax.PLAIN, TELEGRAM);
                return end;
            }
        }
        for (int i = lead(in, from, run); i < runEnd; i = Ascii.skipLettersAndDigits(in, i, runEnd) + 1) {
            Prefix prefix = prefixAt(in, from, i, to);
            if (prefix != null) {
                int rest = i + prefix.text.length();
                int end = keyEnd(scan, rest, to, i == from || in[i - 1] != '/');
                if (!scan.affords(end - rest)) {
                    scan.leaveOut(i, end);
                    return end;
                }
                if (scan.isCut(end) ? end > rest : end - rest >= prefix.shortestRest && looksGenerated(in, rest, end)) {
                    scan.hide(i, end, SourceSyntax.PLAIN, prefix.reason);
                    return end;
                }
            }
        }
        return run;
    }

    private static Stream<Prefix> parse(String line) {
        String[] cells = line.split(" +\\| +", 3);
        Reason reason = Reason.shape("a key of " + cells[0]);
        return Stream.of(cells[2].split(" ", -1))
                .map(text -> new Prefix(
                        text, Integer.parseInt(cells[1]), !text.chars().allMatch(Ascii::isLetterOrDigit), reason));
    }

    private static int lead(byte[] in, int from, int run) {
        return run > from && Ascii.isOneOf(in[run - 1], "./|") ? Math.max(from, run - LONGEST_LEAD) : run;
    }

    private static @Nullable Prefix prefixAt(byte[] in, int from, int at, int to) {
        int before = at == from ? ' ' : in[at - 1];
        if (at + 1 >= to || Ascii.isLetterOrDigit(before)) {
            return null;
        }
        for (Prefix prefix : BY_START[slot(in[at], in[at + 1])]) {
            // In Base64, any few letters come after a symbol sooner or later.
            if (startsWith(in, at, to, prefix.text) && (prefix.punctuated || !Ascii.isOneOf(before, "+/-_"))) {
                return prefix;
            }
        }
        return null;
    }

    private static int slot(int first, int second) {
        return (first & 0x1F) << 5 | (second & 0x1F);
    }

    private static boolean startsWith(byte[] in, int at, int to, String prefix) {
        int k = 0;
        while (k < prefix.length() && at + k < to && in[at + k] == prefix.charAt(k)) {
            k++;
        }
        return k == prefix.length();
    }

    /** Knows the second half of {@code 7000000001:AAH…}. */
    private static boolean isBotToken(byte[] in, int from, int at) {
        if (at == from || in[at - 1] != ':') {
            return false;
        }
        int id = at - 1;
        while (id > Math.max(from, at - LONGEST_LEAD) && Ascii.isDigit(in[id - 1])) {
            id--;
        }
        return at - id > SHORTEST_BOT_ID && (in[at] == 'A' || Ascii.endsWith(in, from, id, "bot"));
    }

    /** Finds the end of a key. In a URL's path a slash ends it, and elsewhere that may be Base64. */
    private static int keyEnd(Scan scan, int from, int to, boolean slashes) {
        byte[] in = scan.in;
        int end = from;
        while (end < to
                && (Triggers.isInKey(in[end]) || Ascii.isOneOf(in[end], ".+=~") || (slashes && in[end] == '/'))) {
            end++;
        }
        return end > from && !scan.isCut(end) && in[end - 1] == '.' ? end - 1 : end;
    }

    /** Tells a key from a name that begins like one, such as {@code sk_test_mode_is_switched_on}. */
    private static boolean looksGenerated(byte[] in, int from, int to) {
        return ValueKinds.of(in, from, to).isGenerated()
                || (Ascii.skipLettersAndDigits(in, from, to) == to && to - from >= LONGEST_WORD);
    }
}
