import java.awt.*;
import java.awt.event.*;

/** The tree of menus, where their events go, and scroll panes. */
public class Menus {
    static void say(Object what) { System.out.println(what); }

    static void show(Menu menu) {
        String text = "";
        for (int i = 0; i < menu.countItems(); i++) text += menu.getItem(i).getLabel();
        say(text);
    }

    static void act(MenuItem item) {
        item.dispatchEvent(new ActionEvent(item, ActionEvent.ACTION_PERFORMED, item.getActionCommand()));
    }

    static void menus() {
        Frame frame = new Frame() {
            public boolean action(Event e, Object arg) { say("frame " + arg); return true; }
        };
        MenuBar bar = new MenuBar();
        Menu file = bar.add(new Menu("File")), help = new Menu("Help"), more = new Menu("More");
        MenuItem save = new MenuItem("s", new MenuShortcut(KeyEvent.VK_S, true));
        file.add("a"); file.addSeparator(); file.insert("b", 0); file.insertSeparator(99); file.add(save); show(file);
        more.add(save); file.add(more); file.remove(0); show(file);
        bar.setHelpMenu(help);
        frame.setMenuBar(bar);
        say(save + " " + help + " " + new CheckboxMenuItem("c", true));
        say(bar.countMenus() + " " + (bar.getParent() == frame) + " " + (save.getParent() == more));
        say(bar.shortcuts().nextElement() + " " + (bar.getShortcutMenuItem(new MenuShortcut('S', true)) == save));
        bar.deleteShortcut(new MenuShortcut('S', true));
        say(save.getShortcut());
        frame.setFont(new Font("Serif", 0, 17));
        say("" + save.getFont().getSize());
        save.setActionCommand("save");
        act(save);
        more.addActionListener(new ActionListener() {
            public void actionPerformed(ActionEvent e) { say(((MenuItem) e.getSource()).getLabel() + " " + e.getActionCommand()); }
        });
        act(save);
        bar.remove(help);
        say(bar.getHelpMenu() + " " + help.getParent());
        new Frame().setMenuBar(bar);
        say(frame.getMenuBar());
        PopupMenu popup = new PopupMenu();
        try { popup.show(frame, 0, 0); } catch (NullPointerException e) { say(e); }
        frame.add(popup);
        try { popup.show(frame, 0, 0); } catch (RuntimeException e) { say(e); }
        frame.remove(popup);
        say(popup.getParent());
    }

    static void scrollPanes() {
        ScrollPane pane = new ScrollPane();
        say(pane.getSize() + " " + pane.getViewportSize() + " " + pane.getVScrollbarWidth());
        try { pane.getScrollPosition(); } catch (NullPointerException e) { say(e); }
        try { pane.setLayout(null); } catch (AWTError e) { say(e); }
        pane.add(new Canvas());
        pane.add(new Component() {
            public Dimension getPreferredSize() { return new Dimension(500, 20); }
        });
        Frame frame = new Frame();
        frame.add(pane);
        frame.pack();
        Component child = pane.getComponent(0);
        Dimension room = pane.getViewportSize();
        say(pane.getComponentCount() + " " + (child instanceof Panel) + " " + child.getSize().width + " " + (child.getSize().height == room.height));
        pane.setScrollPosition(30, 30);
        say(pane.getScrollPosition() + " " + (child.getLocation().x < -20));
        pane.getHAdjustable().setValue(9999);
        say((pane.getScrollPosition().x + room.width) + " " + pane.getHAdjustable().getMaximum());
        frame.dispose();
    }

    public static void main(String[] args) {
        menus();
        scrollPanes();
    }
}
