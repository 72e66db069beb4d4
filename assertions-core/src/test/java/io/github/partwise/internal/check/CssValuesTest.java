package io.github.partwise.internal.check;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CssValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | rgb(9, 105, 218)            | rgb(10, 104, 219)
            false | rgb(9, 105, 218)            | rgb(9, 105, 220)
            true  | rgb(128, 0, 128)            | color(srgb 0.5 -1.2e-7 0.5)
            true  | rgba(0, 0, 0, 0.5)          | color(srgb none 0 0 / 0.502)
            false | rgba(0, 0, 0, 0.5)          | rgba(0, 0, 0, 0.51)
            false | rgba(0, 0, 0, 0)            | rgb(0, 0, 0)
            false | rgb(0, 0, 0)                | none
            true  | 16px -1px                   | 16.05px -1.04px
            false | 16px                        | 16.06px
            false | 16px                        | 16%
            false | 0.5                         | 0.54
            false | 1px                         | 1px 1px
            false | url("a1.png")               | url("a1.0.png")
            false | "1px"                       | "1.01px"
            false | grid1                       | grid01
            true  | matrix(1, 0, 0, 1, 10, 0)   | matrix(1, 6.12e-17, 0, 1, 10, 0)
            """)
    void comparesByValue(boolean same, String one, String other) {
        assertThat(CssValues.same(one, other)).isEqualTo(same);
        assertThat(CssValues.same(other, one)).isEqualTo(same);
    }
}
