package org.cblang.internal.parse;

import org.jspecify.annotations.Nullable;

/** The characters that word processors put in place of plain ones. */
public enum LookAlike {
  DOUBLE_QUOTE("quote", "\"", "\u201C\u201D\u201E\u201F\u00AB\u00BB\u2033"),
  SINGLE_QUOTE("quote", "'", "\u2018\u2019\u201A\u201B\u2032\u00B4"),
  DASH("dash", "-", "\u2010\u2011\u2012\u2013\u2014\u2015\u2212"),
  NO_BREAK_SPACE("no-break space", "space", "\u00A0\u2007\u202F\u2060\uFEFF"),
  SPACE("space", "space", "\u2002\u2003\u2009\u200A\u200B\u3000");

  public final String description;
  public final String plain;
  private final String characters;

  LookAlike(String description, String plain, String characters) {
    this.description = description;
    this.plain = plain;
    this.characters = characters;
  }

  public static @Nullable LookAlike of(int character) {
    for (LookAlike kind : values()) {
      if (kind.characters.indexOf(character) >= 0) {
        return kind;
      }
    }
    return null;
  }
}
