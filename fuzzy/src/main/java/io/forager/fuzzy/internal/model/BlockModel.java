package io.forager.fuzzy.internal.model;

import java.util.List;

/** Rules that share their operators. */
public record BlockModel(
    String name, TNorm and, SNorm or, TNorm activation, RuleChoice choice, List<RuleModel> rules) {}
