import java.applet.Applet;
import java.awt.*;

/** A frame with a menu bar, and a popup menu at any press in the applet. It prints what is chosen. */
public class MenuFrame extends Applet {
    CheckboxMenuItem grid = new CheckboxMenuItem("Grid");
    PopupMenu popup = new PopupMenu("Shapes");
    Frame frame = new Frame("Menus") {
        public boolean action(Event e, Object what) { return MenuFrame.this.action(e, what); }
    };

    public void init() {
        MenuBar bar = new MenuBar();
        Menu file = bar.add(new Menu("File")), view = bar.add(new Menu("View")), recent = new Menu("Recent");
        file.add(new MenuItem("Save", new MenuShortcut('s')));
        file.add(new MenuItem("Print", new MenuShortcut('P'))).disable();
        file.addSeparator();
        file.add(recent);
        recent.add("Letter");
        view.add(grid);
        frame.setMenuBar(bar);
        frame.add("Center", new TextArea());
        frame.reshape(300, 50, 240, 160);
        frame.show();
        popup.add("Circle");
        add(popup);
    }

    public boolean mouseDown(Event e, int x, int y) {
        popup.show(this, x, y);
        return true;
    }

    public boolean action(Event e, Object what) {
        System.out.println(what + " " + grid.getState());
        return true;
    }

    public void tellTop() { System.out.println(frame.getComponent(0).location().y); }
    public void removeBar() { frame.setMenuBar(null); }
    public void close() { frame.dispose(); }
}
