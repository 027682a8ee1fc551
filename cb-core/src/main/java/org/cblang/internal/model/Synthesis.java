package org.cblang.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code of a method that no source gives.
 *
 * @param members the fields and properties of the same class that it works on, in order
 * @param callee the method that it calls, if any
 */
public record Synthesis(Kind kind, List<MemberInfo> members, @Nullable MethodInfo callee) {
  /** What the method does. */
  public enum Kind {
    /** Returns the field. */
    GET_FIELD,
    /** Stores its argument in the field. */
    SET_FIELD,
    /** Combines the field's delegate with its argument. */
    ADD_HANDLER,
    /** Removes its argument from the field's delegate. */
    REMOVE_HANDLER,
    /** A constructor that stores each argument in a field. */
    STORE_ARGUMENTS,
    /** Returns {@code typeof} its class. */
    EQUALITY_CONTRACT,
    /**
     * {@code Equals(R other)}: the other is not null, the parent's callee holds if there is one,
     * and each member is equal by its default comparer.
     */
    EQUALS,
    /** {@code Equals(object o) => o is R other && callee(other)}. */
    EQUALS_OBJECT,
    /** {@code Equals(Parent other) => callee((object) other)}. */
    EQUALS_PARENT,
    /** Combines the parent's callee, if there is one, with each member's hash code. */
    HASH_CODE,
    /**
     * {@code a == b}: they are the same object, or {@code a} is not null and {@code a.callee(b)}.
     */
    EQUALITY,
    /** {@code !callee(a, b)}. */
    INEQUALITY,
    /** The class's name and, in braces, what the callee prints. */
    RECORD_TO_STRING,
    /** Appends what the parent's callee prints and each {@code Name = value}; false if nothing. */
    PRINT_MEMBERS,
    /** Each {@code Name = value}, in braces. */
    ANONYMOUS_TO_STRING,
    /** Assigns each member to an {@code out} parameter. */
    DECONSTRUCT,
    /**
     * Calls the parent's copy constructor, the callee, and copies each field. Runs no initializer.
     */
    COPY_CONSTRUCTOR,
    /** Passes {@code this} to the callee, a copy constructor. */
    CLONE
  }
}
