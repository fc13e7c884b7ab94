import java.util.*;

public class Containers {
  static void p(Object o) { System.out.println(o); }

  static class Key {
    final int n;
    Key(int n) { this.n = n; }
    public int hashCode() { return n % 3 - 1; }
    public boolean equals(Object o) { return o instanceof Key && ((Key) o).n == n; }
    public String toString() { return "k" + n; }
  }

  static class Exposed extends Vector {
    Exposed() { super(2, 3); }
    void swap() { Object o = elementData[0]; elementData[0] = elementData[1]; elementData[1] = o; elementCount--; }
    void adopt(Object[] all) { elementData = all; elementCount = all.length; }
    String state() { return elementData.length + " " + elementCount + " " + capacityIncrement + " " + this; }
  }

  static class Model extends Observable {
    void change(Object what) { setChanged(); notifyObservers(what); }
  }

  /** Today's JDK differs from 1.1 here, so util.test.ts runs this one. */
  static class RestOfLine {
    public static void main(String[] args) {
      StringTokenizer t = new StringTokenizer("sound,audio/hi.au,2", ",");
      p(t.nextToken() + " " + t.hasMoreTokens() + " " + t.nextToken(""));
    }
  }

  static String all(Enumeration e) {
    String s = "";
    while (e.hasMoreElements()) s += "<" + e.nextElement() + ">";
    return s;
  }

  static void vectors() {
    Vector v = new Vector();
    for (int i = 0; i < 12; i++) v.addElement(new Integer(i % 5));
    v.insertElementAt(null, 3);
    v.removeElementAt(0);
    v.removeElement(new Integer(4));
    v.setElementAt("x", 1);
    p(v + " " + v.capacity() + " " + v.indexOf(new Integer(1), 2) + " " + v.lastIndexOf(new Integer(0)) + " " + v.contains(null));
    Vector copy = (Vector) v.clone();
    p(copy.equals(v) + " " + copy.hashCode() + " " + copy.capacity());
    v.setSize(2);
    v.setSize(4);
    v.add(1, "in");
    p(v + " " + copy.size() + " " + v.remove(0) + v.set(0, "y") + v.get(0) + v.toArray().length + v.toArray(new String[0]).getClass());
    try { v.elementAt(9); } catch (ArrayIndexOutOfBoundsException e) { p(e); }
    try { copy.copyInto(new String[20]); } catch (ArrayStoreException e) { p("store"); }
    try { new Vector().firstElement(); } catch (NoSuchElementException e) { p(e); }
    for (Enumeration e = copy.elements(); e.hasMoreElements();) copy.removeElement(e.nextElement());
    p(copy);
    Exposed x = new Exposed();
    for (int i = 0; i < 3; i++) x.addElement("e" + i);
    x.swap();
    p(x.state());
    x.adopt(new Object[] {"a", "b"});
    x.addElement("c");
    p(x.state());
    Stack s = new Stack();
    s.push("a"); s.push("b"); s.push("c");
    p(s.search("a") + " " + s.pop() + s.peek() + s.empty() + s.search("z"));
    try { new Stack().pop(); } catch (EmptyStackException e) { p(e); }
  }

  static void tables() {
    Random r = new Random(5);
    Hashtable[] tables = {new Hashtable(), new Hashtable(0), new Hashtable(101), new Hashtable(3, 2.5f), new Properties()};
    for (int t = 0; t < tables.length; t++) {
      Hashtable h = tables[t];
      for (int i = 0; i < 70; i++) {
        int n = r.nextInt(40);
        Object key = n % 3 == 0 ? (Object) ("key" + n) : n % 3 == 1 ? (Object) new Integer(-n * 977) : new Key(n / 2);
        if (i % 5 == 4) h.remove(key); else h.put(key, "" + i);
      }
      Hashtable copy = (Hashtable) h.clone();
      // A Properties is no longer built on Hashtable's buckets, so its order is not compared.
      if (t < 4) p(h + "\n" + all(copy.keys()) + "\n" + all(h.elements()));
      p(h.size() + " " + h.contains("68") + h.containsValue("x") + h.containsKey(new Key(4)) + h.equals(copy) + h.hashCode());
    }
    Hashtable h = tables[0];
    for (Enumeration e = h.keys(); e.hasMoreElements();) h.remove(e.nextElement());
    p("" + h.isEmpty());
    try { h.put("a", null); } catch (NullPointerException e) { p("null value"); }
    try { h.keys().nextElement(); } catch (NoSuchElementException e) { p(e); }
  }

  static void tokens() {
    p(all(new StringTokenizer(" a\tb\n\nc ")) + all(new StringTokenizer("a,,b;", ",;", true)) + all(new StringTokenizer("a b", "")));
    StringTokenizer t = new StringTokenizer("name=x y;z", "=");
    p(t.countTokens() + t.nextToken() + t.nextToken(";") + t.hasMoreTokens() + t.countTokens() + t.nextToken());
    try { t.nextToken(); } catch (NoSuchElementException e) { p(e); }
  }

  static void bits() {
    BitSet a = new BitSet(), b = new BitSet(10);
    for (int i = 0; i < 200; i += 7) a.set(i);
    b.set(31); b.set(63); b.set(70);
    BitSet c = (BitSet) a.clone();
    c.and(b); b.or(c); a.xor(b); a.clear(14); a.flip(1, 4); a.clear(100, 150);
    p(a + " " + b + c + a.size() + " " + b.size() + " " + a.length() + " " + a.hashCode() + " " + a.get(5000) + c.equals(b));
    p(a.nextSetBit(99) + " " + a.nextClearBit(0) + " " + a.cardinality() + a.get(2, 30) + new BitSet().equals(new BitSet(500)));
    try { a.get(-1); } catch (IndexOutOfBoundsException e) { p(e); }
  }

  static void observers() {
    Model model = new Model();
    for (int i = 0; i < 2; i++) {
      final int n = i;
      model.addObserver(new Observer() {
        public void update(Observable o, Object what) {
          try { Thread.sleep(1); } catch (InterruptedException e) { p(e); }
          p(n + " " + what + o.hasChanged());
          if (n == 1) o.deleteObserver(this);
        }
      });
    }
    model.notifyObservers("unchanged");
    model.change("first");
    model.change(null);
  }

  static void randoms() {
    long[] seeds = {0, -1, 42, Long.MIN_VALUE, 856353600123L};
    for (int i = 0; i < seeds.length; i++) {
      Random r = new Random(seeds[i]);
      long sum = 0;
      for (int n = 1; n < 1500; n++) sum = sum * 31 + r.nextInt() + r.nextInt(n) + r.nextInt(0x60000001) + r.nextLong();
      byte[] bytes = new byte[6];
      r.nextBytes(bytes);
      p(sum + " " + Float.floatToIntBits(r.nextFloat()) + " " + Double.doubleToLongBits(r.nextDouble()) + r.nextBoolean() + bytes[3] + bytes[5]);
      for (int n = 0; n < 99; n++) sum = sum * 31 + Double.doubleToLongBits(r.nextGaussian());
      r.setSeed(sum);
      p(sum + " " + Double.doubleToLongBits(r.nextGaussian()));
    }
    Random own = new Random(1) { protected int next(int bits) { return super.next(bits) ^ bits; } };
    p(own.nextInt() + " " + own.nextInt(10) + " " + own.nextLong() + (new Random().nextLong() != new Random().nextLong()));
  }

  public static void main(String[] args) {
    vectors(); tables(); tokens(); bits(); observers(); randoms();
  }
}
