package io.github.partwise;

import io.github.partwise.internal.query.Arguments;
import io.github.partwise.internal.token.ContractCheck;
import io.github.partwise.internal.token.TokenChecks;
import io.github.partwise.token.Token;
import io.github.partwise.token.TokenContract;

/** The assertions of {@link QueryAssert} that probe tokens. They need a browser, and leave the page as they found it. */
abstract class TokenAssertions extends StyleAssertions {
    TokenAssertions(Query query, Runner runner) {
        super(query, runner);
    }

    /**
     * Verifies that the property follows the token when that is set above the root of the component that the match
     * belongs to; for {@code A.B}, above the enclosing {@code A}. The failure says why it does not.
     *
     * <pre>{@code assertThat(control).honorsToken("--segmentedControl-bgColor", "background-color");}</pre>
     */
    public QueryAssert honorsToken(String name, String property) {
        return honorsToken(Token.named(name).affects(property));
    }

    /**
     * Verifies that the token drives any property of the match, of what it holds, or of their pseudo-elements.
     *
     * <pre>{@code assertThat(control).honorsToken("--segmentedControl-selected-bgColor");}</pre>
     */
    public QueryAssert honorsToken(String name) {
        return honorsToken(Token.named(name));
    }

    /**
     * As {@link #honorsToken(String, String)}, with every option. With an interaction it takes several looks, so it
     * cannot be part of {@code allAtOnce} or {@code each}.
     *
     * <pre>{@code assertThat(button).honorsToken(Token.named("--button-bgColor-hover").when(Interaction.HOVER));}</pre>
     */
    public QueryAssert honorsToken(Token token) {
        return verify(TokenChecks.of(Arguments.given("token", token), true));
    }

    /**
     * Verifies that the property does not follow the token. Where a probe cannot tell, the check fails.
     *
     * <pre>{@code assertThat(control).ignoresToken("--segmentedControl-bgColor", "color");}</pre>
     */
    public QueryAssert ignoresToken(String name, String property) {
        return ignoresToken(Token.named(name).affects(property));
    }

    /**
     * Verifies that the token drives no property of the match, of what it holds, or of their pseudo-elements.
     *
     * <pre>{@code assertThat(button).ignoresToken("--segmentedControl-bgColor");}</pre>
     */
    public QueryAssert ignoresToken(String name) {
        return ignoresToken(Token.named(name));
    }

    /**
     * As {@link #ignoresToken(String, String)}, with every option. The state has to be reached, and the pseudo-element
     * has to be rendered.
     *
     * <pre>{@code assertThat(off).ignoresToken(Token.named("--button-bgColor-hover").when(Interaction.HOVER));}</pre>
     */
    public QueryAssert ignoresToken(Token token) {
        return verify(TokenChecks.of(Arguments.given("token", token), false));
    }

    /**
     * Verifies that each token of the contract is honored, renders its documented default, is well named and drives
     * only what tokens are for, and that the component reads no other token under its prefix. A name that ends in
     * {@code -hover}, {@code -active} or {@code -focus} is probed in that state. One table reports every fault.
     *
     * <pre>{@code assertThat(control).satisfiesTokens(TokenContract.read(Path.of("SegmentedControl.docs.json")));}</pre>
     */
    public QueryAssert satisfiesTokens(TokenContract contract) {
        return verify(new ContractCheck(Arguments.given("contract", contract)));
    }
}
