/** The HTML report: one offline file with the decision, pictures and tables. */
@NullMarked
package io.forager.cli.internal.report;

import org.jspecify.annotations.NullMarked;
