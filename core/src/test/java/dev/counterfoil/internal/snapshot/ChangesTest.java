package dev.counterfoil.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChangesTest {

    @Test
    void findsNothingWhenOnlyTheOrderOfMembersDiffers() {
        assertThat(between("{'a':1,'b':[{}]}", "{'b':[{}],'a':1}")).isEqualTo("[]");
    }

    @Test
    void tellsChangedRemovedAddedAndNullApart() {
        assertThat(between("{'a':{'b':1},'gone':2,'n':3}", "{'a':{'b':'1'},'n':null,'new':[4]}"))
                .isEqualTo("[{'path':'/a/b','before':1,'after':'1'},{'path':'/gone','before':2},"
                        + "{'path':'/n','before':3,'after':null},{'path':'/new','after':[4]}]");
    }

    @Test
    void comparesArraysByIndex() {
        assertThat(between("[1,2]", "[1,3,4]"))
                .isEqualTo("[{'path':'/1','before':2,'after':3},{'path':'/2','after':4}]");
    }

    @Test
    void escapesNamesAsJsonPointerDoes() {
        assertThat(between("{'a/b~':1}", "{}")).isEqualTo("[{'path':'/a~1b~0','before':1}]");
    }

    @Test
    void replacesAValueOfAnotherKindWhole() {
        assertThat(between("null", "{'a':1}")).isEqualTo("[{'path':'','before':null,'after':{'a':1}}]");
    }

    @Test
    void givesOneWholeChangeWhenThePathsWouldDwarfTheValues() {
        String before = "{'" + "k".repeat(100) + "':[" + "0,".repeat(500) + "0]}";
        String after = before.replace('0', '1');
        assertThat(between(before, after)).isEqualTo("[{'path':'','before':" + before + ",'after':" + after + "}]");
    }

    private static String between(String before, String after) {
        return SnapshotFixture.readable(Changes.between(
                before.replace('\'', '"').getBytes(UTF_8),
                after.replace('\'', '"').getBytes(UTF_8)));
    }
}
