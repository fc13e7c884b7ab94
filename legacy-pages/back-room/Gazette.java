import java.applet.Applet;
import java.awt.*;
import java.io.*;
import java.net.*;
import java.util.StringTokenizer;
import java.util.Vector;

/** A ticker that reads lines of "headline|story|link" from its site. Written for JDK 1.0. */
public class Gazette extends Applet implements Runnable {
    static final int TAB = 24, REST = 4000;
    static final Color CREAM = new Color(0xfff8dc), PLUM = new Color(0x553399), GOLD = new Color(0xffcc33);

    Vector stories = new Vector();
    String notice = "Waiting for the paper...";
    Thread runner;
    Image buffer;
    int current, rolled;
    boolean pointedAt;

    public void start() {
        runner = new Thread(this);
        runner.start();
    }

    public void stop() {
        runner = null;
    }

    public void run() {
        if (stories.isEmpty()) read();
        repaint();
        while (runner == Thread.currentThread() && !stories.isEmpty()) {
            nap(REST);
            while (roll()) nap(25);
        }
    }

    void nap(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            runner = null;
        }
    }

    void read() {
        Vector found = new Vector();
        try {
            URL file = new URL(getDocumentBase(), getParameter("news"));
            DataInputStream in = new DataInputStream(new BufferedInputStream(file.openStream()));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                StringTokenizer parts = new StringTokenizer(line, "|");
                if (parts.countTokens() == 3)
                    found.addElement(new Story(parts.nextToken(), parts.nextToken(), new URL(file, parts.nextToken())));
            }
            in.close();
            stories = found;
            notice = "Nothing has happened.";
        } catch (IOException e) {
            notice = "No paper today: " + e.getMessage();
        }
    }

    /** Moves the page up a little, and tells whether it has further to go. */
    synchronized boolean roll() {
        if (pointedAt && rolled == 0) return false;
        rolled += 4;
        if (rolled >= size().height) turnTo((current + 1) % stories.size());
        repaint();
        return rolled > 0;
    }

    synchronized void turnTo(int story) {
        current = story;
        rolled = 0;
        repaint();
    }

    Story story(int index) {
        return (Story) stories.elementAt(index % stories.size());
    }

    int tabsLeft() {
        return size().width - TAB * stories.size();
    }

    void follow() {
        String target = getParameter("target");
        getAppletContext().showDocument(story(current).link, target == null ? "_self" : target);
    }

    public boolean handleEvent(Event e) {
        if (stories.isEmpty()) return super.handleEvent(e);
        switch (e.id) {
        case Event.MOUSE_ENTER:
        case Event.MOUSE_EXIT:
            pointedAt = e.id == Event.MOUSE_ENTER;
            repaint();
            return true;
        case Event.MOUSE_UP:
            if (!inside(e.x, e.y)) return true;
            if (e.y >= size().height - TAB && e.x >= tabsLeft()) {
                turnTo((e.x - tabsLeft()) / TAB);
                showStatus(story(current).link.toString());
            } else follow();
            return true;
        case Event.KEY_ACTION:
            if (e.key == Event.RIGHT) turnTo((current + 1) % stories.size());
            return true;
        case Event.KEY_PRESS:
            if (e.key == '\n') follow();
            return e.key == '\n';
        }
        return super.handleEvent(e);
    }

    public void update(Graphics g) {
        if (buffer == null) buffer = createImage(size().width, size().height);
        Graphics pen = buffer.getGraphics();
        paint(pen);
        pen.dispose();
        g.drawImage(buffer, 0, 0, null);
    }

    public synchronized void paint(Graphics g) {
        int height = size().height;
        g.setColor(CREAM);
        g.fillRect(0, 0, size().width, height);
        g.setColor(PLUM);
        if (stories.isEmpty()) {
            g.drawString(notice, 14, 30);
            return;
        }
        story(current).draw(g, -rolled, pointedAt);
        story(current + 1).draw(g, height - rolled, pointedAt);
        g.setFont(new Font("Helvetica", Font.BOLD, 14));
        for (int i = 0; i < stories.size(); i++) {
            g.setColor(i == current ? GOLD : PLUM);
            g.fill3DRect(tabsLeft() + i * TAB, height - TAB, TAB, TAB, true);
            g.setColor(i == current ? PLUM : Color.white);
            g.drawString(String.valueOf(i + 1), tabsLeft() + i * TAB + 8, height - 7);
        }
    }
}

class Story {
    String headline, text;
    URL link;

    Story(String headline, String text, URL link) {
        this.headline = headline;
        this.text = text;
        this.link = link;
    }

    void draw(Graphics g, int top, boolean underlined) {
        g.setColor(Gazette.PLUM);
        g.setFont(new Font("TimesRoman", Font.BOLD, 24));
        g.drawString(headline, 14, top + 34);
        if (underlined) g.fillRect(14, top + 38, g.getFontMetrics().stringWidth(headline), 2);
        g.setColor(new Color(0x663300));
        g.setFont(new Font("Helvetica", Font.PLAIN, 14));
        g.drawString(text, 14, top + 60);
    }
}
