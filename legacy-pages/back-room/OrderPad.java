import java.applet.Applet;
import java.awt.*;
import java.awt.event.*;
import java.net.*;
import java.text.MessageFormat;
import java.util.StringTokenizer;
import java.util.Vector;

/** An order form, a bill in a window with menus, and a modal dialog to pay in. Written for JDK 1.1. */
public class OrderPad extends Applet implements ActionListener {
    static final Color CREAM = new Color(0xfff8dc), PLUM = new Color(0x553399);

    TextField customer = new TextField("Earthling", 16);
    Choice brew = new Choice();
    Vector prices = new Vector();
    CheckboxGroup cups = new CheckboxGroup();
    Checkbox small = new Checkbox("Dimple", cups, true), large = new Checkbox("Crater", cups, false);
    Checkbox lid = new Checkbox("Lid (advised)", true);
    Scrollbar sugar = new Scrollbar(Scrollbar.HORIZONTAL, 1, 1, 0, 7);
    Label lumps = new Label("1 lump"), note = new Label("Nothing ordered yet.", Label.CENTER);
    Bill bill;

    public void init() {
        StringTokenizer list = new StringTokenizer(getParameter("brews"), "=,");
        while (list.hasMoreTokens()) {
            brew.add(list.nextToken().trim());
            prices.addElement(Integer.valueOf(list.nextToken().trim()));
        }
        setBackground(CREAM);
        setFont(new Font("SansSerif", Font.PLAIN, 12));
        setLayout(new GridBagLayout());
        row("Name", customer, null);
        row("Brew", brew, null);
        row("Cup", small, large);
        row("Sugar", sugar, lumps);
        row("", lid, null);
        row("", button("Add to bill", this), button("Show bill", this));
        note.setBackground(PLUM);
        note.setForeground(Color.white);
        place(note, GridBagConstraints.REMAINDER, 1);
        customer.addActionListener(this);
        sugar.addAdjustmentListener(new AdjustmentListener() {
            public void adjustmentValueChanged(AdjustmentEvent e) {
                lumps.setText(e.getValue() + (e.getValue() == 1 ? " lump" : " lumps"));
            }
        });
        bill = new Bill(this);
    }

    public void stop() {
        bill.dispose();
    }

    public Insets getInsets() {
        return new Insets(8, 12, 8, 12);
    }

    static Button button(String label, ActionListener listener) {
        Button button = new Button(label);
        button.addActionListener(listener);
        return button;
    }

    void row(String title, Component first, Component second) {
        Label label = new Label(title, Label.RIGHT);
        label.setFont(new Font("SansSerif", Font.BOLD, 13));
        label.setForeground(PLUM);
        place(label, 1, 0);
        place(first, second == null ? GridBagConstraints.REMAINDER : 1, 1);
        if (second != null) place(second, GridBagConstraints.REMAINDER, 1);
    }

    void place(Component part, int columns, double weight) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridwidth = columns;
        cell.weightx = weight;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(3, 4, 3, 4);
        add(part, cell);
    }

    public void actionPerformed(ActionEvent e) {
        if (e.getSource() == customer || e.getActionCommand().equals("Add to bill")) order();
        bill.setTitle("Bill for " + customer.getText());
        bill.setVisible(true);
    }

    void order() {
        int price = ((Integer) prices.elementAt(brew.getSelectedIndex())).intValue() + (large.getState() ? 1 : 0);
        String cup = cups.getSelectedCheckbox().getLabel().toLowerCase();
        bill.charge(brew.getSelectedItem() + ", " + cup + ", " + lumps.getText() + (lid.getState() ? ", lid" : ""), price);
    }

    void say(String text) {
        note.setText(text);
        showStatus(text);
    }

    /** Sends the order as a browser sends a form: in the address. */
    void send(int rocks) {
        try {
            String query = "?name=" + URLEncoder.encode(customer.getText()) + "&rocks=" + rocks;
            getAppletContext().showDocument(new URL(getDocumentBase(), getParameter("action") + query));
        } catch (MalformedURLException e) {
            say("The kitchen cannot be found.");
        }
    }
}

class Bill extends Frame implements ActionListener, ItemListener {
    OrderPad pad;
    List lines = new List(6);
    Vector prices = new Vector();
    Label sum = new Label("", Label.RIGHT);
    CheckboxMenuItem tip = new CheckboxMenuItem("Leave a tip");
    MenuItem pay = new MenuItem("Pay...", new MenuShortcut(KeyEvent.VK_P));

    Bill(OrderPad pad) {
        this.pad = pad;
        Menu strike = menu("Strike out", new String[] { "Chosen line", "Everything" });
        Menu main = new Menu("Bill");
        main.add(pay);
        main.add(tip);
        main.add(strike);
        main.addSeparator();
        main.add("Close");
        main.addActionListener(this);
        tip.addItemListener(this);
        MenuBar bar = new MenuBar();
        bar.add(main);
        bar.setHelpMenu(menu("Help", new String[] { "About rocks" }));
        setMenuBar(bar);
        setBackground(OrderPad.CREAM);
        sum.setFont(new Font("Serif", Font.BOLD | Font.ITALIC, 18));
        add(lines, BorderLayout.CENTER);
        add(sum, BorderLayout.SOUTH);
        setSize(300, 210);
        pay.setActionCommand("Pay");
        pay.setEnabled(false);
        addWindowListener(new WindowAdapter() {
            public void windowClosing(WindowEvent e) {
                setVisible(false);
            }
        });
    }

    public void setVisible(boolean visible) {
        if (visible && !isShowing()) {
            Point corner = pad.getLocationOnScreen();
            setLocation(corner.x + pad.getSize().width - 10, corner.y + 20);
        }
        super.setVisible(visible);
    }

    Menu menu(String title, String labels[]) {
        Menu menu = new Menu(title);
        for (int i = 0; i < labels.length; i++) menu.add(labels[i]);
        menu.addActionListener(this);
        return menu;
    }

    void charge(String line, int price) {
        lines.add(line + ": " + price);
        prices.addElement(new Integer(price));
        addUp();
    }

    void strike(int line) {
        lines.remove(line);
        prices.removeElementAt(line);
    }

    int total() {
        int total = tip.getState() ? 1 : 0;
        for (int i = 0; i < prices.size(); i++) total += ((Integer) prices.elementAt(i)).intValue();
        return total;
    }

    void addUp() {
        Object figures[] = { new Integer(prices.size()), new Integer(total()) };
        sum.setText(MessageFormat.format("{0,choice,0#No cups|1#One cup|1<{0} cups}: {1} in rocks ", figures));
        pay.setEnabled(!prices.isEmpty());
        pad.say(sum.getText().trim());
    }

    public void itemStateChanged(ItemEvent e) {
        addUp();
    }

    public void actionPerformed(ActionEvent e) {
        String command = e.getActionCommand();
        if (command.equals("Close")) setVisible(false);
        else if (command.equals("About rocks")) new Question(this, "About rocks", "Any will do. Look outside.", null).ask();
        else if (command.equals("Pay")) settle();
        else {
            if (command.equals("Everything")) while (!prices.isEmpty()) strike(0);
            else if (lines.getSelectedIndex() >= 0) strike(lines.getSelectedIndex());
            addUp();
        }
    }

    void settle() {
        if (new Question(this, "Pay", "Hand over " + total() + " of your rocks?", "Not yet").ask()) pad.send(total());
        else pad.say("No hurry. The day is long.");
    }
}

class Question extends Dialog implements ActionListener {
    boolean agreed;

    Question(Frame owner, String title, String text, String refusal) {
        super(owner, title, true);
        Panel buttons = new Panel();
        buttons.add(OrderPad.button("  OK  ", this));
        if (refusal != null) buttons.add(OrderPad.button(refusal, this));
        add(new Label(text, Label.CENTER), BorderLayout.CENTER);
        add(buttons, BorderLayout.SOUTH);
        setResizable(false);
        pack();
        setLocation(owner.getLocation().x + 50, owner.getLocation().y + 80);
        addWindowListener(new WindowAdapter() {
            public void windowClosing(WindowEvent e) {
                dispose();
            }
        });
    }

    /** Returns only when the dialog has closed. */
    boolean ask() {
        show();
        return agreed;
    }

    public void actionPerformed(ActionEvent e) {
        agreed = e.getActionCommand().trim().equals("OK");
        dispose();
    }
}
