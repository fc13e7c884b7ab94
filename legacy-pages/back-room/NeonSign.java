import java.applet.Applet;
import java.awt.*;

/** The receiver: a sign that other applets on its page can change. */
public class NeonSign extends Applet {
    String text = "";
    Color gas = new Color(0xff6699);

    public void init() {
        setBackground(new Color(0x000033));
        text = getParameter("text");
    }

    public void light(String text, Color gas) {
        this.text = text;
        this.gas = gas;
        showStatus(getParameter("place") + " now says " + text);
        repaint();
    }

    public void paint(Graphics g) {
        int width = size().width, height = size().height;
        int points = 36;
        do g.setFont(new Font("Helvetica", Font.BOLD | Font.ITALIC, points -= 2));
        while (points > 10 && g.getFontMetrics().stringWidth(text) > width - 36);
        FontMetrics metrics = g.getFontMetrics();
        int x = (width - metrics.stringWidth(text)) / 2;
        int y = (height + metrics.getAscent() - metrics.getDescent()) / 2;
        // The glow is the same tube again, wider and dimmer.
        for (int spread = 3; spread >= 0; spread--) {
            g.setColor(spread == 0 ? Color.white : dim(spread * spread));
            for (int dx = -spread; dx <= spread; dx++) {
                int dy = spread - Math.abs(dx);
                tube(g, x, y, dx, dy);
                tube(g, x, y, dx, -dy);
            }
        }
    }

    Color dim(int times) {
        return new Color(gas.getRed() / times, gas.getGreen() / times, Math.max(0x33, gas.getBlue() / times));
    }

    void tube(Graphics g, int x, int y, int dx, int dy) {
        g.drawString(text, x + dx, y + dy);
        g.drawRect(6 + dx, 6 + dy, size().width - 13, size().height - 13);
    }
}
