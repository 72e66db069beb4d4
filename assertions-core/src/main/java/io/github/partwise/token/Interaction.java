package io.github.partwise.token;

/**
 * A state that a token is probed in. It is reached with the browser's real input, and left again afterwards.
 *
 * <pre>{@code Token.named("--button-bgColor-hover").when(Interaction.HOVER)}</pre>
 */
public enum Interaction {
    /** The pointer rests on the element. */
    HOVER,
    /** The pointer's button is held down on the element. The page's handlers are kept from the press and the click. */
    ACTIVE,
    /** The element has the keyboard's focus, so {@code :focus-visible} matches too. */
    FOCUS
}
