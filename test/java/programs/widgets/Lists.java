import java.awt.*;

/** The items and selections of Choice and List. */
public class Lists {
    static void say(Object what) { System.out.println(what); }

    static void show(Choice choice) {
        String text = "";
        for (int i = 0; i < choice.countItems(); i++) text += choice.getItem(i);
        say(text + " " + choice.getSelectedIndex() + " " + choice.getSelectedItem());
    }

    static void show(List list) {
        String text = "";
        for (int i = 0; i < list.countItems(); i++) text += list.isSelected(i) ? "(" + list.getItem(i) + ")" : list.getItems()[i];
        say(text + " " + list.getSelectedIndex() + " " + list.getSelectedItem() + " " + list.getSelectedItems().length);
    }

    static void choices() {
        Choice choice = new Choice() {
            public void addItem(String item) { super.addItem(item.toUpperCase()); }
        };
        show(choice);
        say(choice.getSelectedObjects());
        for (char c = 'a'; c < 'f'; c++) choice.add("" + c);
        show(choice);
        choice.select("D"); choice.select("none"); show(choice);
        choice.insert("x", 99); show(choice);
        choice.remove(0); show(choice);
        choice.insert("y", 1); show(choice);
        choice.select(2); choice.remove("C"); show(choice);
        say("" + (choice.getSelectedItem() == choice.getItem(0)));
        try { choice.select(9); } catch (IllegalArgumentException e) { say(e); }
        try { choice.remove("q"); } catch (IllegalArgumentException e) { say(e); }
        try { choice.insert("q", -1); } catch (IllegalArgumentException e) { say(e); }
        try { choice.getItem(9); } catch (ArrayIndexOutOfBoundsException e) { say(e); }
        try { new Choice().add((String) null); } catch (NullPointerException e) { say("no null"); }
        choice.removeAll(); show(choice);
    }

    static void lists(Frame frame) {
        List list = new List();
        frame.add(list);
        say(list.getRows() + " " + list.getVisibleIndex() + " " + list.allowsMultipleSelections());
        for (char c = 'a'; c < 'f'; c++) list.addItem("" + c);
        list.add("x", 1); list.add("y", 99); list.add("z", -4); show(list);
        list.select(2); list.select(3); show(list);
        list.add("w", 0); show(list);
        list.delItems(0, 1); show(list);
        list.deselect(0); show(list);
        list.remove("c"); show(list);
        list.setMultipleMode(true);
        list.select(1); list.select(3); show(list);
        say(list.getSelectedIndexes()[0] + " " + list.getSelectedIndexes()[1]);
        list.replaceItem("R", 0); show(list);
        list.deselect(1); show(list);
        list.makeVisible(2);
        say(list.getVisibleIndex() + " " + (list.getPreferredSize(9).height > list.getPreferredSize().height));
        try { list.remove("q"); } catch (IllegalArgumentException e) { say(e); }
        try { list.remove(40); } catch (ArrayIndexOutOfBoundsException e) { say("no such row"); }
        list.clear(); show(list);
    }

    public static void main(String[] args) {
        choices();
        Frame frame = new Frame();
        frame.addNotify();
        lists(frame);
        frame.dispose();
    }
}
