package io.github.partwise.internal.query;

import java.util.Set;

/**
 * How the tokens of a contract are judged.
 *
 * @param designRules whether the rules on names and properties apply, as they do to a docs file and not to a manifest
 * @param onRoot whether the tokens are set on the component itself
 * @param unexercised the tokens that a rendering may leave unread
 */
public record ContractTerms(boolean designRules, boolean onRoot, Set<String> unexercised) {}
