import java.applet.*;
import java.awt.*;
import java.net.*;
import java.util.Random;

/** A first applet, JDK 1.0: parameters, pictures drawn as they arrive and scaled, a flip book, sounds and a link. */
public class Poster extends Applet implements Runnable {
    Image globe, page;
    Image pages[] = new Image[4];
    AudioClip greeting;
    Thread runner;
    int specks, x;

    public void init() {
        specks = Integer.parseInt(getParameter("SPECKS"));
        greeting = getAudioClip(getDocumentBase(), "sounds/blip.au");
        try {
            globe = getImage(new URL(getCodeBase() + "images/earth.gif"));
        } catch (MalformedURLException e) {
            showStatus(e.toString());
        }
        for (int i = 0; i < pages.length; i++) pages[i] = getImage(getCodeBase(), "images/saucer/T" + (i + 1) + ".gif");
    }

    public void start() {
        runner = new Thread(this);
        runner.start();
    }

    public void stop() {
        runner.stop();
    }

    public void run() {
        setBackground(Color.black);
        for (int step = 0; step < 10; step++) {
            page = pages[step % pages.length];
            x = step * (size().width - 80) / 9;
            repaint();
            try {
                Thread.sleep(30);
            } catch (InterruptedException e) {
                return;
            }
        }
        showStatus("Landed at " + x);
    }

    public void paint(Graphics g) {
        Random dice = new Random(specks);
        g.setColor(Color.yellow);
        for (int i = 0; i < specks; i++)
            g.fillRect((int) (dice.nextFloat() * size().width), (int) (dice.nextFloat() * size().height), 1, 1);
        int width = globe.getWidth(this), height = globe.getHeight(this);
        g.drawImage(globe, 4, 4, this);
        g.drawImage(globe, 72, 4, width / 2, height / 2, this);
        g.drawImage(globe, 110, 4, width * 2, height / 4, this);
        // Null until the thread has run, which beginners' applets relied on.
        g.drawImage(page, x, 70, this);
    }

    public boolean mouseEnter(Event e, int x, int y) {
        greeting.play();
        return true;
    }

    public boolean mouseDown(Event e, int x, int y) {
        play(getCodeBase(), "sounds/clink.au");
        getAppletContext().showStatus("Pressed at " + x + "," + y);
        return true;
    }

    public boolean mouseUp(Event e, int x, int y) {
        try {
            getAppletContext().showDocument(new URL("http", "moon.example", 8080, "/tours.html"), "_blank");
            new URL("htpp://moon.example/");
        } catch (MalformedURLException mistake) {
            showStatus(mistake.getMessage());
        }
        return true;
    }
}
