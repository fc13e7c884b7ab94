import java.applet.Applet;
import java.awt.*;

/** Windows in the JDK 1.0 way: a frame that is shown in init, menus told apart by their labels, and a modal dialog. */
public class Chalkboard extends Applet {
    Slate slate;

    public void init() {
        add(new Button("Hang up"));
        add(new Button("Take down"));
        slate = new Slate(this);
        slate.resize(240, 160);
        slate.move(location().x + 350, location().y + 120);
        slate.show();
    }

    public boolean action(Event e, Object label) {
        if (label == "Hang up") slate.show();
        else slate.hide();
        showStatus("Showing: " + slate.isShowing());
        return true;
    }
}

class Slate extends Frame {
    Applet applet;
    Label words = new Label("Soup of the day", Label.CENTER);
    CheckboxMenuItem capitals = new CheckboxMenuItem("Capitals");
    // Its button is answered by the frame, which only JDK 1.0 allowed.
    Dialog advice = new Dialog(this, "Advice", true);

    Slate(Applet applet) {
        super("Chalkboard");
        this.applet = applet;
        Menu board = new Menu("Board"), paint = new Menu("Paint"), help = new Menu("Help");
        paint.add(new MenuItem("Green"));
        paint.add(new MenuItem("Pink"));
        board.add(paint);
        board.add(capitals);
        board.add(new MenuItem("-"));
        board.add(new MenuItem("Rewrite..."));
        board.add(new MenuItem("Scrub")).disable();
        help.add("About");
        help.add("Advice...");
        MenuBar bar = new MenuBar();
        bar.add(board);
        bar.add(help);
        bar.setHelpMenu(help);
        setMenuBar(bar);
        add("Center", words);
        advice.add("Center", new Button("Thanks"));
        advice.resize(140, 70);
    }

    public boolean action(Event e, Object label) {
        if (e.target == capitals) applet.showStatus("Capitals: " + capitals.getState());
        else if (label.equals("Rewrite...")) new Chalk(this).show();
        else if (label.equals("Advice...")) advice.show();
        else if (label.equals("Thanks")) advice.hide();
        else if (label.equals("About")) applet.showStatus(getMenuBar().countMenus() + " menus");
        else {
            setBackground(label.equals("Green") ? Color.green : Color.pink);
            applet.showStatus(label + ": " + words.getBackground());
        }
        return true;
    }

    public boolean handleEvent(Event e) {
        if (e.id != Event.WINDOW_DESTROY) return super.handleEvent(e);
        dispose();
        applet.showStatus("Closed");
        return true;
    }
}

class Chalk extends Dialog {
    TextField field;

    Chalk(Slate slate) {
        super(slate, "Rewrite", true);
        setLayout(new GridLayout(3, 1, 4, 4));
        add(new Label("New words"));
        add(field = new TextField(slate.words.getText(), 20));
        add(new Button("Done"));
        resize(180, 110);
    }

    public boolean action(Event e, Object label) {
        Slate slate = (Slate) getParent();
        slate.words.setText(slate.capitals.getState() ? field.getText().toUpperCase() : field.getText());
        slate.applet.showStatus(slate.words.getText());
        hide();
        return true;
    }
}
