package org.cblang.internal.declare.sources;

import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.Member;
import org.cblang.internal.declare.scope.TypeScope;

/**
 * One declaration of a type. Only a partial type has several.
 *
 * @param syntax a class, enum or delegate declaration
 * @param declaration the same, or for an enum or delegate a class with its header
 * @param scope the scope inside it
 */
public record TypePart(Member syntax, ClassDeclaration declaration, TypeScope scope) {}
