import java.applet.Applet;
import java.awt.*;
import java.awt.event.*;

/** One of each widget, in a view of 400 by 300. It prints their events: in the 1.1 model if it has the parameter "listen". */
public class Widgets extends Applet implements ActionListener, ItemListener, AdjustmentListener, TextListener {
    static final String GO = "Go";
    CheckboxGroup sizes = new CheckboxGroup();
    Button button = new Button(GO);
    Checkbox milk = new Checkbox("Milk"), small = new Checkbox("Small", sizes, true), large = new Checkbox("Large", sizes, false);
    Choice choice = new Choice();
    List list = new List();
    Scrollbar bar = new Scrollbar(Scrollbar.HORIZONTAL, 0, 10, 0, 110);
    TextField field = new TextField(), secret = new TextField();
    TextArea area = new TextArea("", 5, 20, TextArea.SCROLLBARS_VERTICAL_ONLY);
    ScrollPane pane = new ScrollPane();
    Panel sheet = new Panel() {
        public Dimension getPreferredSize() { return new Dimension(300, 300); }
    };

    void put(Container into, Component widget, int x, int y, int width, int height) {
        into.add(widget).reshape(x, y, width, height);
    }

    public void init() {
        setLayout(null);
        setBackground(Color.cyan);
        for (int i = 0; i < 20; i++) {
            choice.addItem((char) ('a' + i) + " item");
            list.addItem((char) ('a' + i) + " row");
        }
        secret.setEchoCharacter('*');
        sheet.setLayout(null);
        put(sheet, new TextField("inside"), 10, 10, 200, 23);
        put(sheet, new Button("Far"), 10, 270, 50, 23);
        pane.add(sheet);
        put(this, button, 10, 10, 60, 23);
        put(this, milk, 80, 10, 60, 23);
        put(this, small, 150, 10, 60, 23);
        put(this, large, 220, 10, 70, 23);
        put(this, choice, 300, 10, 90, 21);
        put(this, new Label("Name"), 10, 40, 50, 23);
        put(this, field, 60, 40, 100, 23);
        put(this, new Label("Code", Label.RIGHT), 170, 40, 50, 23);
        put(this, secret, 225, 40, 100, 23);
        put(this, bar, 10, 70, 142, 16);
        put(this, list, 10, 100, 100, 79);
        put(this, new Label("Notes"), 120, 80, 0, 0);
        put(this, area, 120, 100, 120, 80);
        put(this, pane, 250, 100, 120, 100);
        if (getParameter("listen") == null) return;
        button.setActionCommand("start");
        button.addActionListener(this);
        list.addActionListener(this);
        field.addActionListener(this);
        field.addTextListener(this);
        area.addTextListener(this);
        bar.addAdjustmentListener(this);
        pane.getVAdjustable().addAdjustmentListener(this);
        ItemSelectable[] selectables = {milk, small, large, choice, list};
        for (int i = 0; i < selectables.length; i++) selectables[i].addItemListener(this);
    }

    static void say(String text) { System.out.println(text); }

    public boolean handleEvent(Event e) {
        if (e.id == Event.KEY_PRESS && e.key == '#') return true;
        if (e.id == Event.KEY_PRESS && e.key == 'q') e.key = 'Q';
        if (e.id >= Event.SCROLL_LINE_UP && e.id <= Event.ACTION_EVENT) say(e.id + " " + (e.arg == GO ? "the label" : e.arg));
        return super.handleEvent(e);
    }

    public void actionPerformed(ActionEvent e) { say("action " + e.getActionCommand()); }
    public void itemStateChanged(ItemEvent e) { say((e.getStateChange() == ItemEvent.SELECTED ? "on " : "off ") + e.getItem()); }
    public void adjustmentValueChanged(AdjustmentEvent e) { say("adjust " + e.getAdjustmentType() + " " + e.getValue()); }
    public void textValueChanged(TextEvent e) { say("text " + ((TextComponent) e.getSource()).getText()); }

    public String getField() { return field.getText() + "|" + field.getSelectedText(); }
    public String getSecret() { return secret.getText(); }
    public void setField(String text) { field.setText(text); }
    public void hideField() { field.hide(); }
    public void tellArea() { say(area.getCaretPosition() + " " + area.getSelectedText()); }
    public void tellField() { say(getField()); }
    public void multiple() { list.setMultipleMode(true); }
    public void lock() { field.setEditable(false); }
    public void whiten() { setForeground(Color.white); setBackground(Color.blue); }
    public void disableAll() { for (int i = 0; i < countComponents(); i++) getComponent(i).disable(); }

    public void change() {
        milk.setState(true);
        large.setState(true);
        choice.select(3);
        list.select(15);
        bar.setValue(50);
        area.setText("alpha beta gamma delta epsilon");
    }

    public void flood() {
        for (int i = 0; i < 10000; i++) {
            list.addItem("more " + i);
            area.append("line " + i + "\n");
        }
        list.makeVisible(list.countItems() - 1);
    }

    public void emptySheet() {
        sheet.removeAll();
        sheet.addMouseListener(new MouseAdapter() {});
    }

    public void tellSizes() {
        Component[] all = {button, milk, choice, list, bar, new TextField(10), area};
        add(all[5]);
        for (int i = 0; i < all.length; i++) say(all[i].preferredSize().width + "x" + all[i].preferredSize().height);
    }
}
