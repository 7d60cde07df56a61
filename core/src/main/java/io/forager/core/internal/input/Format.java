package io.forager.core.internal.input;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One way in which a module's input may be written.
 *
 * @param name what {@code --format} calls it
 * @param shape how a user would recognise it, such as "the columns id,x,y"
 * @param fits whether an input looks like it; it must leave no trace on the receipt
 * @param <T> what is read
 */
public record Format<T>(
    String name, String shape, Predicate<Input> fits, Function<Input, T> reader) {}
