import java.applet.Applet;
import java.awt.*;
import java.awt.event.*;
import java.awt.image.*;

/** A picture above its reflection in coffee, worked out pixel by pixel. Written for JDK 1.1. */
public class CoffeeSea extends Applet implements Runnable {
    static final int TURN = 256, RING_LIFE = 70, RING_WIDTH = 40, RING_SPEED = 4;

    int sine[] = new int[TURN];
    int view[], sea[];
    int width, shore, depth, tint, pause;
    int time, ringX, ringY, ringAge = RING_LIFE;
    boolean still;
    Image picture, reflection;
    MemoryImageSource source;
    volatile Thread runner;

    public String[][] getParameterInfo() {
        return new String[][] {
            { "image", "URL", "what stands on the shore" },
            { "tint", "hexadecimal", "the colour of the coffee" },
            { "pause", "int", "milliseconds between waves" },
        };
    }

    int number(String name, int radix, int usual) {
        try {
            return Integer.parseInt(getParameter(name), radix);
        } catch (NumberFormatException e) {
            return usual;
        }
    }

    public void init() {
        setBackground(new Color(0x000033));
        tint = number("tint", 16, 0x442200);
        pause = number("pause", 10, 50);
        picture = getImage(getDocumentBase(), getParameter("image"));
        for (int i = 0; i < TURN; i++) sine[i] = (int) Math.round(TURN * Math.sin(2 * Math.PI * i / TURN));
        addMouseListener(new MouseAdapter() {
            public void mousePressed(MouseEvent e) {
                requestFocus();
                if (reflection != null && e.getY() >= shore) splash(e.getX(), e.getY() - shore);
                else holdStill();
            }
        });
        addKeyListener(new KeyAdapter() {
            public void keyTyped(KeyEvent e) {
                if (e.getKeyChar() == ' ') holdStill();
            }
        });
    }

    public boolean isFocusTraversable() {
        return true;
    }

    public void start() {
        runner = new Thread(this, "tide");
        runner.setPriority(Thread.MIN_PRIORITY);
        runner.start();
    }

    public synchronized void stop() {
        runner = null;
        notifyAll();
    }

    public void run() {
        try {
            if (reflection == null && !pour()) return;
            while (runner == Thread.currentThread()) {
                synchronized (this) {
                    stir();
                    if (still) wait();
                }
                Thread.sleep(pause);
            }
        } catch (InterruptedException e) {
            runner = null;
        }
    }

    boolean pour() throws InterruptedException {
        PixelGrabber grabber = new PixelGrabber(picture, 0, 0, -1, -1, true);
        if (!grabber.grabPixels()) {
            showStatus("Cannot read " + getParameter("image"));
            return false;
        }
        view = (int[]) grabber.getPixels();
        width = grabber.getWidth();
        shore = grabber.getHeight();
        depth = Math.max(1, getSize().height - shore);
        sea = new int[width * depth];
        source = new MemoryImageSource(width, depth, sea, 0, width);
        source.setAnimated(true);
        reflection = createImage(source);
        return true;
    }

    synchronized void splash(int x, int y) {
        ringX = x;
        ringY = y;
        ringAge = 0;
        still = false;
        play(getCodeBase(), "../sounds/plop.au");
        notifyAll();
    }

    synchronized void holdStill() {
        still = !still;
        time = 0;
        ringAge = RING_LIFE;
        showStatus(still ? "Becalmed" : "The tide is in");
        notifyAll();
    }

    void stir() {
        for (int y = 0; y < depth; y++) {
            // Nearer waves are longer and higher.
            int phase = 60000 / (y + 24) + time * 9;
            int sway = sine[(phase + TURN / 4) % TURN] * (y + 8) / 5000;
            for (int x = 0; x < width; x++) {
                int lift = sine[(phase + sine[(x + y * 3) % TURN] / 12 + TURN) % TURN] * (y + 12) / 4000 + ring(x, y);
                int column = Math.max(0, Math.min(width - 1, x + sway));
                int row = Math.max(0, Math.min(shore - 1, shore - 1 - y * 3 / 2 + lift));
                sea[y * width + x] = 0xff000000 | ((view[row * width + column] & 0xfefefe) + (tint & 0xfefefe)) >> 1;
            }
        }
        time = (time + 1) % TURN;
        if (ringAge < RING_LIFE) ringAge++;
        source.newPixels();
        repaint();
    }

    int ring(int x, int y) {
        if (ringAge == RING_LIFE) return 0;
        int across = x - ringX, along = 3 * (y - ringY);
        int behind = ringAge * RING_SPEED - (int) Math.sqrt(across * across + along * along);
        if (behind < 0 || behind > 2 * RING_WIDTH) return 0;
        return sine[behind * 2 * TURN / RING_WIDTH % TURN] * (RING_LIFE - ringAge) / 800;
    }

    public void update(Graphics g) {
        paint(g);
    }

    public void paint(Graphics g) {
        if (reflection == null) return;
        g.drawImage(picture, 0, 0, this);
        g.drawImage(reflection, 0, shore, this);
    }
}
