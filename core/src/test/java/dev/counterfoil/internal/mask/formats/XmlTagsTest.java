package dev.counterfoil.internal.mask.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

/** Checks the reading of names, eight bytes at a time, against a regular expression. */
class XmlTagsTest {
    @Property(seed = "1", tries = 3000)
    void findsAndComparesNamesAsAPlainReadingDoes(
            @ForAll @Chars({'a', 'Z', '1', ':', '-', 'ø', '¢'}) @StringLength(max = 18) String name,
            @ForAll @IntRange(max = 18) int repeated,
            @ForAll @Chars({'a', '1', '>', '<', '/', '=', '"', '\'', ' ', '\n'}) @StringLength(max = 10) String rest) {
        String other = name.substring(0, Math.min(repeated, name.length())) + rest;
        String otherName = other.split("[\\s<>/=\"']", -1)[0];
        byte[] in = (name + ">" + other).getBytes(ISO_8859_1);
        XmlTags tags = new XmlTags(in, in.length);
        int at = name.length() + 1;

        assertThat(tags.nameEnd(at)).isEqualTo(at + otherName.length());
        assertThat(tags.hasName(at, 0, name.length())).isEqualTo(otherName.equals(name));
    }

    @Property(seed = "2", tries = 3000)
    void anEndTagDiffersFromItsStartInNoByte(
            @ForAll @Chars({'a', 'Z', ':'}) @StringLength(min = 1, max = 26) String name,
            @ForAll @IntRange(max = 32) int changed,
            @ForAll @IntRange(max = 9) int padding) {
        String endTag = "</" + name + ">";
        byte[] in = (name + ">" + endTag + " ".repeat(padding)).getBytes(ISO_8859_1);
        int tag = name.length() + 1;
        if (changed < endTag.length() - 1) {
            in[tag + 1 + changed] = 'x';
        }

        assertThat(new XmlTags(in, in.length).isEndTag(tag, 0, name.length()))
                .isEqualTo(changed >= endTag.length() - 1);
    }
}
