/**
 * Yes-or-no road projects: their rules, the search for the best plan, its proof and its appraisal.
 */
@NullMarked
package io.forager.networkdesign.internal.project;

import org.jspecify.annotations.NullMarked;
