import java.awt.*;
import java.util.Random;

/** Seeded random layouts under each manager, one line for each. */
public class RandomLayouts {
  static final Random random = new Random(1997);
  static final String[] REGIONS = {"North", "South", "East", "West", "Center"};

  static int upTo(int limit) { return (random.nextInt() >>> 1) % limit; }

  static boolean oneIn(int odds) { return upTo(odds) == 0; }

  static Insets insets() { return oneIn(2) ? new Insets(0, 0, 0, 0) : new Insets(upTo(6), upTo(6), upTo(6), upTo(6)); }

  static class Box extends Component {
    final Dimension least = new Dimension(upTo(20), upTo(15));
    final Dimension wanted = new Dimension(least.width + upTo(40), least.height + upTo(20));

    Box() { setVisible(!oneIn(12)); }

    public Dimension getMinimumSize() { return new Dimension(least); }

    public Dimension getPreferredSize() { return new Dimension(wanted); }
  }

  static class Holder extends Container {
    final Insets margins = insets();

    Holder(LayoutManager layout) {
      setLayout(layout);
      setSize(10 + upTo(400), 10 + upTo(250));
    }

    public Insets getInsets() { return margins; }
  }

  static String state(Container holder) {
    holder.doLayout();
    Dimension wanted = holder.getLayout().preferredLayoutSize(holder);
    Dimension least = holder.getLayout().minimumLayoutSize(holder);
    StringBuffer line = new StringBuffer(wanted.width + "x" + wanted.height + " " + least.width + "x" + least.height);
    for (int i = 0; i < holder.getComponentCount(); i++) {
      Component child = holder.getComponent(i);
      Rectangle r = child.getBounds();
      line.append((child.isVisible() ? " " : " !") + r.x + "," + r.y + "," + r.width + "," + r.height);
    }
    return line.toString();
  }

  static String filled(LayoutManager layout) {
    Holder holder = new Holder(layout);
    for (int n = upTo(9); n > 0; n--) holder.add(REGIONS[upTo(5)], new Box());
    return state(holder);
  }

  static String cards() {
    CardLayout layout = new CardLayout(upTo(5), upTo(5));
    Holder holder = new Holder(layout);
    for (int n = upTo(5); n >= 0; n--) holder.add("card" + upTo(8), new Box());
    StringBuffer shown = new StringBuffer(state(holder));
    for (int step = 0; step < 8; step++) {
      switch (upTo(7)) {
        case 0: layout.first(holder); break;
        case 1: layout.last(holder); break;
        case 2: layout.next(holder); break;
        case 3: layout.previous(holder); break;
        case 4: if (holder.getComponentCount() > 0) holder.remove(upTo(holder.getComponentCount())); break;
        default: layout.show(holder, "card" + upTo(8));
      }
      shown.append(' ');
      for (int i = 0; i < holder.getComponentCount(); i++) shown.append(holder.getComponent(i).isVisible() ? '#' : '.');
    }
    return shown.toString();
  }

  static GridBagConstraints constraints(int placedOdds) {
    GridBagConstraints c = new GridBagConstraints();
    if (oneIn(placedOdds)) c.gridx = upTo(5);
    if (oneIn(placedOdds)) c.gridy = upTo(5);
    if (oneIn(2)) c.gridwidth = upTo(5) - 1;
    if (oneIn(3)) c.gridheight = upTo(5) - 1;
    if (oneIn(3)) c.weightx = upTo(30) / 10.0;
    if (oneIn(3)) c.weighty = upTo(30) / 10.0;
    if (oneIn(3)) c.ipadx = upTo(12) - 2;
    if (oneIn(3)) c.ipady = upTo(12) - 2;
    c.fill = upTo(4);
    c.anchor = GridBagConstraints.CENTER + upTo(17);
    c.insets = insets();
    return c;
  }

  static String gridBag() {
    GridBagLayout layout = new GridBagLayout();
    Holder holder = new Holder(layout);
    if (oneIn(6)) layout.columnWidths = new int[] {upTo(40), upTo(40), upTo(40)};
    if (oneIn(6)) layout.rowHeights = new int[] {upTo(40), upTo(40)};
    if (oneIn(6)) layout.columnWeights = new double[] {upTo(3), upTo(3)};
    if (oneIn(6)) layout.rowWeights = new double[] {upTo(3), upTo(3), upTo(3)};
    int placedOdds = new int[] {1, 3, 1000}[upTo(3)];
    for (int n = upTo(8); n >= 0; n--) holder.add(new Box(), constraints(placedOdds));
    StringBuffer line = new StringBuffer(state(holder));
    Point origin = layout.getLayoutOrigin();
    Point cell = layout.location(upTo(400), upTo(250));
    line.append(" from " + origin.x + "," + origin.y + " cell " + cell.x + "," + cell.y);
    for (int axis = 0; axis < 2; axis++) {
      int[] sizes = layout.getLayoutDimensions()[axis];
      double[] weights = layout.getLayoutWeights()[axis];
      line.append(" |");
      for (int i = 0; i < sizes.length; i++) line.append(" " + sizes[i] + "*" + (int) (weights[i] * 100));
    }
    return line.toString();
  }

  public static void main(String[] args) {
    for (int i = 0; i < 40; i++) {
      System.out.println("flow " + filled(new FlowLayout(upTo(3), upTo(8), upTo(8))));
      System.out.println("border " + filled(new BorderLayout(upTo(8), upTo(8))));
      int rows = upTo(4);
      System.out.println("grid " + filled(new GridLayout(rows, upTo(4) + (rows == 0 ? 1 : 0), upTo(8), upTo(8))));
      System.out.println("cards " + cards());
    }
    for (int i = 0; i < 250; i++) System.out.println("bag " + gridBag());
    System.out.println(new GridLayout(1, 2, 3, 4) + " " + new CardLayout(1, 2) + " " + new GridBagLayout());
  }
}
