package org.cblang.internal.library.console;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** The keys that a character of plain text can stand for. */
@Signature("enum System.ConsoleKey")
public final class ConsoleKey extends CbEnum {
  public static final ConsoleKey None = of(0);
  public static final ConsoleKey Backspace = of(8);
  public static final ConsoleKey Tab = of(9);
  public static final ConsoleKey Enter = of(13);
  public static final ConsoleKey Escape = of(27);
  public static final ConsoleKey Spacebar = of(32);
  public static final ConsoleKey D0 = of(48);
  public static final ConsoleKey D1 = of(49);
  public static final ConsoleKey D2 = of(50);
  public static final ConsoleKey D3 = of(51);
  public static final ConsoleKey D4 = of(52);
  public static final ConsoleKey D5 = of(53);
  public static final ConsoleKey D6 = of(54);
  public static final ConsoleKey D7 = of(55);
  public static final ConsoleKey D8 = of(56);
  public static final ConsoleKey D9 = of(57);
  public static final ConsoleKey A = of(65);
  public static final ConsoleKey B = of(66);
  public static final ConsoleKey C = of(67);
  public static final ConsoleKey D = of(68);
  public static final ConsoleKey E = of(69);
  public static final ConsoleKey F = of(70);
  public static final ConsoleKey G = of(71);
  public static final ConsoleKey H = of(72);
  public static final ConsoleKey I = of(73);
  public static final ConsoleKey J = of(74);
  public static final ConsoleKey K = of(75);
  public static final ConsoleKey L = of(76);
  public static final ConsoleKey M = of(77);
  public static final ConsoleKey N = of(78);
  public static final ConsoleKey O = of(79);
  public static final ConsoleKey P = of(80);
  public static final ConsoleKey Q = of(81);
  public static final ConsoleKey R = of(82);
  public static final ConsoleKey S = of(83);
  public static final ConsoleKey T = of(84);
  public static final ConsoleKey U = of(85);
  public static final ConsoleKey V = of(86);
  public static final ConsoleKey W = of(87);
  public static final ConsoleKey X = of(88);
  public static final ConsoleKey Y = of(89);
  public static final ConsoleKey Z = of(90);

  private ConsoleKey(long value) {
    super(value);
  }

  public static ConsoleKey of(long value) {
    return new ConsoleKey(value);
  }
}
