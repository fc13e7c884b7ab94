import java.applet.Applet;
import java.applet.AudioClip;
import java.awt.*;
import java.util.Random;
import java.util.Vector;

/** Catch the sugar in the cup. Written for JDK 1.0: a thread, an off-screen picture, sounds, keys and the mouse. */
public class SugarRush extends Applet implements Runnable {
    static final int TICK = 40, STRIDE = 40, GLIDE = 14, REACH = 24, SPARES = 3;
    static final Color NIGHT = new Color(0x01011c), GOLD = new Color(0xffcc33), ICE = new Color(0x99eeff);

    Image scene, buffer;
    Image saucer[] = new Image[4];
    Graphics pen;
    AudioClip tune, plop, clink;
    Thread runner;
    // As in the arcades, the first game always has the same pattern.
    Random dice = new Random(1969);
    Vector lumps = new Vector();
    String headline = "Warming the cup...";
    int width, height, cup, goal, ticks, nextDrop, caught, spilt, best;
    boolean loaded, playing;

    public String getAppletInfo() {
        return "Sugar Rush, from the back room of the Crater Caf\u00e9";
    }

    public void init() {
        width = size().width;
        height = size().height;
        cup = goal = width / 2;
        buffer = createImage(width, height);
        pen = buffer.getGraphics();
        scene = getImage(getDocumentBase(), "../images/saucer/scene.gif");
        for (int i = 0; i < saucer.length; i++)
            saucer[i] = getImage(getCodeBase(), "../images/saucer/T" + (i + 1) + ".gif");
        tune = getAudioClip(getCodeBase(), "../sounds/lounge.au");
        plop = getAudioClip(getCodeBase(), "../sounds/plop.au");
        clink = getAudioClip(getCodeBase(), "../sounds/clink.au");
    }

    public void start() {
        if (runner == null) {
            runner = new Thread(this);
            runner.start();
        }
        if (playing) tune.loop();
    }

    public void stop() {
        if (playing) tune.stop();
        if (runner != null) runner.stop();
        runner = null;
    }

    public void run() {
        try {
            if (!loaded) load();
            while (true) {
                if (playing || cup != goal) advance();
                Thread.sleep(TICK);
            }
        } catch (InterruptedException e) {
            runner = null;
        }
    }

    void load() throws InterruptedException {
        MediaTracker tracker = new MediaTracker(this);
        tracker.addImage(scene, 0);
        for (int i = 0; i < saucer.length; i++) tracker.addImage(saucer[i], 1);
        tracker.waitForAll();
        loaded = !tracker.isErrorAny();
        headline = loaded ? "Sugar Rush" : "The crockery is missing";
        repaint();
    }

    synchronized void begin() {
        if (playing || !loaded) return;
        caught = spilt = ticks = nextDrop = 0;
        playing = true;
        tune.loop();
    }

    synchronized void advance() {
        cup += Math.max(-GLIDE, Math.min(GLIDE, goal - cup));
        if (playing) {
            if (ticks++ == nextDrop) {
                lumps.addElement(new Lump(STRIDE + (int) (dice.nextDouble() * (width - 2 * STRIDE))));
                nextDrop += Math.max(12, 36 - caught);
            }
            for (int i = lumps.size() - 1; i >= 0; i--) drop((Lump) lumps.elementAt(i));
            if (spilt >= SPARES) finish();
        }
        repaint();
    }

    void drop(Lump lump) {
        int rim = height - 48;
        boolean wasAbove = lump.y < rim;
        lump.fall();
        if (wasAbove && lump.y >= rim && Math.abs(lump.x - cup) <= REACH) {
            caught++;
            plop.play();
            lumps.removeElement(lump);
        } else if (lump.y > height) {
            spilt++;
            clink.play();
            lumps.removeElement(lump);
        }
    }

    void finish() {
        playing = false;
        lumps.removeAllElements();
        tune.stop();
        best = Math.max(best, caught);
        headline = caught == 1 ? "One lump" : caught + " lumps";
        showStatus("Game over. " + headline + ".");
    }

    void steer(int x) {
        goal = Math.max(STRIDE, Math.min(width - STRIDE, x));
    }

    public boolean keyDown(Event e, int key) {
        if (key == Event.LEFT) steer(goal - STRIDE);
        else if (key == Event.RIGHT) steer(goal + STRIDE);
        else if (key == ' ') begin();
        else return false;
        return true;
    }

    public boolean mouseDown(Event e, int x, int y) {
        requestFocus();
        steer(x);
        begin();
        return true;
    }

    public boolean mouseDrag(Event e, int x, int y) {
        steer(x);
        return true;
    }

    public boolean mouseMove(Event e, int x, int y) {
        if (playing) steer(x);
        return true;
    }

    public void update(Graphics g) {
        paint(g);
    }

    public synchronized void paint(Graphics g) {
        pen.setColor(NIGHT);
        pen.fillRect(0, 0, width, height);
        if (loaded) {
            pen.drawImage(scene, 0, height - scene.getHeight(this), this);
            for (int i = 0; i < lumps.size(); i++) ((Lump) lumps.elementAt(i)).draw(pen);
            pen.drawImage(saucer[ticks / 3 % saucer.length], cup - 40, height - 70, this);
            drawScore();
        }
        if (!playing) {
            centre(headline, new Font("TimesRoman", Font.BOLD | Font.ITALIC, 36), GOLD, 58);
            centre("Click, tap or press Space to play", new Font("Helvetica", Font.PLAIN, 14), ICE, 84);
        }
        g.drawImage(buffer, 0, 0, this);
    }

    void drawScore() {
        pen.setFont(new Font("Courier", Font.BOLD, 14));
        pen.setColor(Color.green);
        pen.drawString("LUMPS " + caught + "  BEST " + best, 8, 18);
        for (int i = spilt; i < SPARES; i++) new Lump(width - 70 + 26 * i, 15).draw(pen);
    }

    void centre(String text, Font font, Color color, int y) {
        pen.setFont(font);
        pen.setColor(color);
        pen.drawString(text, (width - pen.getFontMetrics().stringWidth(text)) / 2, y);
    }
}

class Lump {
    static final double GRAVITY = 0.162;
    int x;
    double y, speed;

    Lump(int x) {
        this(x, -10);
    }

    Lump(int x, int y) {
        this.x = x;
        this.y = y;
    }

    void fall() {
        speed += GRAVITY;
        y += speed;
    }

    void draw(Graphics g) {
        int top[] = { 0, -9, 8, -5, 0, -1, -8, -5 };
        int left[] = { -8, -5, 0, -1, 0, 9, -8, 5 };
        int right[] = { 8, -5, 0, -1, 0, 9, 8, 5 };
        side(g, top, 0xffffff);
        side(g, left, 0xddd5ee);
        side(g, right, 0xaa99cc);
    }

    void side(Graphics g, int corners[], int rgb) {
        Polygon side = new Polygon();
        for (int i = 0; i < corners.length; i += 2) side.addPoint(x + corners[i], (int) y + corners[i + 1]);
        g.setColor(new Color(rgb));
        g.fillPolygon(side);
    }
}
