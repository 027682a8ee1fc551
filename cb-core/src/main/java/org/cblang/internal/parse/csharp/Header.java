package org.cblang.internal.parse.csharp;

import java.util.List;
import org.cblang.ast.Attribute;

/**
 * What stands before any declaration.
 *
 * @param start its first token
 * @param attributes its attributes
 * @param modifiers its modifiers
 */
record Header(int start, List<Attribute> attributes, Modifiers modifiers) {}
