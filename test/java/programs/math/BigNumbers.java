import java.math.*;
import java.util.Random;

public class BigNumbers {
  static void p(Object o) { System.out.println(o); }

  static void integers(Random r) {
    for (int i = 0; i < 24; i++) {
      BigInteger a = new BigInteger(i * 5, r), b = new BigInteger(1 + r.nextInt(70), r).add(BigInteger.ONE);
      if (i % 2 == 1) a = a.negate();
      p(a + " " + b.toString(36) + " " + a.subtract(b).multiply(b) + " " + a.divide(b) + " " + a.divideAndRemainder(b)[1] + " " + a.mod(b) + " " + a.gcd(b)
          + " " + a.modPow(b, b.add(b)) + " " + a.and(b).xor(a.not()).or(b.andNot(a)) + " " + a.shiftRight(i - 5) + " " + a.flipBit(i).setBit(3).clearBit(0));
      p(a.bitLength() + " " + a.bitCount() + " " + a.getLowestSetBit() + " " + a.testBit(40) + " " + a.hashCode() + " " + a.intValue() + " " + a.longValue()
          + " " + Double.doubleToLongBits(a.doubleValue()) + " " + a.toByteArray().length + new BigInteger(a.toByteArray()).equals(a) + " "
          + new BigInteger(1, a.toByteArray()) + " " + new BigInteger(a.toString(7), 7).compareTo(b) + " " + b.nextProbablePrime());
      try { p(a.modInverse(b)); } catch (ArithmeticException e) { p(e); }
    }
    BigInteger prime = new BigInteger(96, 20, r);
    p(prime.bitLength() + " " + prime.isProbablePrime(20) + new BigInteger("3215031751").isProbablePrime(50) + BigInteger.valueOf(-3).pow(41));
    String[] bad = {"", "-", "1.5", " 1", "0x10", "1-2"};
    for (int i = 0; i < bad.length; i++) try { p(new BigInteger(bad[i])); } catch (NumberFormatException e) { p("refused"); }
    try { prime.divide(BigInteger.ZERO); } catch (ArithmeticException e) { p(e); }
  }

  static void decimals() {
    String[] texts = {"5.5", "2.5", "1.6", "-1.1", "-2.5", "-.5", "0.00", "+12.", "1.2345E2", "100"};
    BigDecimal other = new BigDecimal("-0.07");
    for (int i = 0; i < texts.length; i++) {
      BigDecimal d = new BigDecimal(texts[i]);
      String line = d + " " + d.scale() + " " + d.hashCode();
      for (int mode = 0; mode < 7; mode++) line += " " + d.setScale(0, mode) + "/" + d.divide(other, 3, mode);
      p(line + " " + d.add(other) + " " + d.subtract(other) + " " + d.multiply(other) + " " + d.divide(other, BigDecimal.ROUND_UP) + " " + d.movePointLeft(2)
          + " " + d.movePointRight(3) + " " + d.toBigInteger() + " " + d.doubleValue() + " " + d.compareTo(other) + d.max(other) + " " + d.divide(new BigDecimal("0.80")).toPlainString());
    }
    p(new BigDecimal(0.1) + " " + new BigDecimal(-1e20) + " " + BigDecimal.valueOf(1234, 6) + new BigDecimal("1.0").equals(new BigDecimal("1.00")));
    try { other.setScale(1); } catch (ArithmeticException e) { p(e); }
    try { BigDecimal.ONE.divide(other); } catch (ArithmeticException e) { p(e); }
    String[] bad = {"", ".", "1e", "1,5", "-"};
    for (int i = 0; i < bad.length; i++) try { p(new BigDecimal(bad[i])); } catch (NumberFormatException e) { p("refused"); }
  }

  public static void main(String[] args) {
    integers(new Random(9));
    decimals();
  }
}
