// with: NeonSign.java
import java.applet.Applet;
import java.awt.*;
import java.util.Enumeration;

/** The sender: it finds one sign by its name, or all the signs of the page. Written for JDK 1.0. */
public class SignWriter extends Applet {
    static final String GASES[] = { "Neon", "Sodium", "Argon", "Krypton" };
    static final int GLOWS[] = { 0xff6699, 0xffcc33, 0x33ccff, 0x66ff66 };

    TextField words = new TextField("Mind the gap", 18);
    Choice gas = new Choice();

    public void init() {
        setBackground(new Color(0xfff8dc));
        for (int i = 0; i < GASES.length; i++) gas.addItem(GASES[i]);
        Panel what = new Panel(), where = new Panel();
        what.add(new Label("Words"));
        what.add(words);
        what.add(new Label("Gas"));
        what.add(gas);
        where.add(new Button("Roof"));
        where.add(new Button("Door"));
        where.add(new Button("Every sign"));
        setLayout(new GridLayout(2, 1));
        add(what);
        add(where);
    }

    public boolean action(Event e, Object label) {
        if (e.target == gas) return false;
        if (e.target == words || label.equals("Every sign")) {
            Enumeration all = getAppletContext().getApplets();
            while (all.hasMoreElements()) tell((Applet) all.nextElement());
        } else tell(getAppletContext().getApplet(((String) label).toLowerCase()));
        return true;
    }

    void tell(Applet other) {
        if (other instanceof NeonSign) ((NeonSign) other).light(words.getText(), new Color(GLOWS[gas.getSelectedIndex()]));
    }
}
