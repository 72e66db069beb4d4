package io.github.partwise.examples.docs;

import static io.github.partwise.PartwiseAssertions.assertThat;

import io.github.partwise.Screen;
import org.junit.jupiter.api.Test;

class FirstTest {
    @Test
    void theButtonIsLabelled() {
        Screen screen = Screen.ofHtml("<button data-component='Button'><b data-part='Label'>Save</b></button>");

        assertThat(screen.component("Button")).isEnabled().part("Label").hasText("Save");
    }
}
