import java.applet.*;
import java.awt.*;
import java.awt.event.*;
import java.io.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.List;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.regex.*;
import javax.imageio.ImageIO;

/**
 * Shows the applets of our own pages and visits them. Each line of input is a page and its steps, between tabs. A robot
 * clicks and types; menus, choices, lists and close boxes, whose places Java does not tell, get their events posted.
 */
@SuppressWarnings("removal")
public class Browser implements AppletContext {
  /** For the applets to answer a step, on a busy machine. */
  static final int PAUSE = 900;
  static final int MOST_TRIES = 60;
  static final Pattern TAG = Pattern.compile("<applet([^>]*)>(.*?)</applet>", Pattern.DOTALL);

  final Robot robot = new Robot();
  final List<String> heard = new CopyOnWriteArrayList<>();
  final Map<String, Applet> applets = new LinkedHashMap<>();
  final Frame frame = new Frame();
  final URL site;
  final Path results;

  Browser(URL site, Path results) throws AWTException {
    this.site = site;
    this.results = results;
  }

  public static void main(String[] args) {
    // XRender scales pictures in a window otherwise than Java does in an image, which is what Rebrew follows.
    System.setProperty("sun.java2d.xrender", "false");
    try {
      for (String line : new BufferedReader(new InputStreamReader(System.in)).lines().toList()) {
        List<String> words = List.of(line.split("\t"));
        new Browser(new File(args[0]).toURI().toURL(), Path.of(args[1])).visit(words.get(0), words.subList(1, words.size()));
      }
      System.exit(0);
    } catch (Exception e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  void visit(String page, List<String> steps) throws Exception {
    robot.mouseMove(0, 0);
    open(new URL(site, page + ".html"));
    for (String step : steps) {
      heard.add("> " + step);
      if (heard.size() == 1) start();
      take(step.split("\\|"));
      robot.delay(PAUSE);
    }
    Files.write(results.resolve(Path.of(page).getFileName() + ".txt"), heard);
    applets.values().forEach(Applet::stop);
    for (Window window : Window.getWindows()) window.dispose();
  }

  static Map<String, String> pairs(String pattern, String html) {
    Map<String, String> pairs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Pattern.compile(pattern).matcher(html).results().forEach(pair -> pairs.put(pair.group(1), pair.group(2)));
    return pairs;
  }

  void open(URL page) throws Exception {
    frame.setUndecorated(true);
    frame.setLayout(null);
    frame.setBackground(Color.lightGray);
    frame.setBounds(20, 20, 600, 600);
    ClassLoader loader = null;
    int top = 0;
    for (MatchResult tag : TAG.matcher(Files.readString(Path.of(page.toURI()))).results().toList()) {
      Map<String, String> values = pairs("(\\w+)=\"(.*?)\"", tag.group(1));
      values.putAll(pairs("name=\"(.*?)\" value=\"(.*?)\"", tag.group(2)));
      if (loader == null) loader = new URLClassLoader(new URL[] { new URL(page, values.get("archive")) });
      Applet applet = (Applet) loader.loadClass(values.get("code").replace(".class", "")).getConstructor().newInstance();
      applet.setStub(stub(page, new URL(page, "."), values));
      applet.setBounds(0, top, Integer.parseInt(values.get("width")), Integer.parseInt(values.get("height")));
      top += applet.getHeight();
      frame.add(applet);
      applets.put(values.getOrDefault("name", ""), applet);
    }
  }

  void start() {
    frame.addNotify();
    applets.values().forEach(Applet::init);
    frame.validate();
    frame.setVisible(true);
    // There is no window manager to keep the applets' windows in front.
    for (Window window : Window.getWindows()) if (window != frame && window.isShowing()) window.toFront();
    applets.values().forEach(Applet::start);
    robot.delay(3 * PAUSE);
  }

  void take(String[] step) throws Exception {
    Applet first = applets.values().iterator().next();
    Point corner = first.getLocationOnScreen();
    switch (step[0]) {
      case "click" -> click(corner.x + Integer.parseInt(step[1]), corner.y + Integer.parseInt(step[2]));
      case "key" -> key(KeyEvent.class.getField("VK_" + step[1].replace("Arrow", "").toUpperCase()).getInt(null));
      case "press" -> click(find(Button.class, button -> button.getLabel().trim().equals(step[1])));
      case "tick" -> click(find(Checkbox.class, box -> box.getLabel().equals(step[1])));
      case "type" -> type(find(Label.class, label -> label.getText().equals(step[1])), step[2]);
      case "choose" -> choose(find(Choice.class, choice -> true), step[1]);
      case "pick" -> pick(find(java.awt.List.class, list -> true), step[1]);
      case "menu" -> menu(find(Frame.class, one -> one.getMenuBar() != null).getMenuBar(), step);
      case "close" -> post(new WindowEvent(find(Frame.class, one -> one.getTitle().equals(step[1])), WindowEvent.WINDOW_CLOSING));
      case "await" -> await(step[1], () -> heard.stream().anyMatch(line -> line.startsWith("status " + step[1])));
      case "painted" -> await(step[3], () -> Color.decode("#" + step[3])
          .equals(robot.getPixelColor(corner.x + Integer.parseInt(step[1]), corner.y + Integer.parseInt(step[2]))));
      case "picture" -> photograph(new Rectangle(corner, first.getSize()), step[1]);
      default -> throw new IllegalArgumentException(step[0]);
    }
  }

  void await(String what, BooleanSupplier condition) throws TimeoutException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      if (tries == MOST_TRIES) throw new TimeoutException(what);
      robot.delay(PAUSE);
    }
  }

  void photograph(Rectangle area, String name) throws Exception {
    await(name, () -> {
      int[] before = pixelsOf(area);
      robot.delay(2 * PAUSE);
      return Arrays.stream(before).anyMatch(pixel -> pixel != before[0]) && Arrays.equals(before, pixelsOf(area));
    });
    ImageIO.write(robot.createScreenCapture(area), "png", results.resolve(name + ".png").toFile());
  }

  int[] pixelsOf(Rectangle area) {
    return robot.createScreenCapture(area).getRGB(0, 0, area.width, area.height, null, 0, area.width);
  }

  <T> T find(Class<T> kind, Predicate<T> test) {
    Deque<Component> parts = new ArrayDeque<>(List.of(Window.getWindows()));
    while (true) {
      Component part = parts.remove();
      if (kind.isInstance(part) && part.isShowing() && test.test(kind.cast(part))) return kind.cast(part);
      if (part instanceof Container container) parts.addAll(List.of(container.getComponents()));
    }
  }

  void click(Component part) {
    Point corner = part.getLocationOnScreen();
    click(corner.x + 8, corner.y + part.getHeight() / 2);
  }

  void click(int x, int y) {
    robot.mouseMove(x, y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  void key(int code) {
    robot.keyPress(code);
    robot.keyRelease(code);
  }

  void type(Label label, String text) {
    TextField field = (TextField) label.getParent().getComponent(label.getParent().getComponentZOrder(label) + 1);
    click(field);
    robot.delay(PAUSE);
    field.setText(text);
  }

  void choose(Choice choice, String item) {
    choice.select(item);
    post(new ItemEvent(choice, ItemEvent.ITEM_STATE_CHANGED, item, ItemEvent.SELECTED));
  }

  void pick(java.awt.List list, String item) {
    list.select(List.of(list.getItems()).indexOf(item));
    post(new ItemEvent(list, ItemEvent.ITEM_STATE_CHANGED, list.getSelectedIndex(), ItemEvent.SELECTED));
  }

  void menu(MenuBar bar, String[] step) {
    List<MenuItem> items = new ArrayList<>();
    for (int i = 0; i < bar.getMenuCount(); i++) items.add(bar.getMenu(i));
    MenuItem item = null;
    for (String label : List.of(step).subList(1, step.length)) {
      item = items.stream().filter(one -> one.getLabel().equals(label) && one.isEnabled()).findFirst().orElseThrow();
      items.clear();
      if (item instanceof Menu menu) for (int i = 0; i < menu.getItemCount(); i++) items.add(menu.getItem(i));
    }
    if (item instanceof CheckboxMenuItem box) {
      box.setState(!box.getState());
      post(new ItemEvent(box, ItemEvent.ITEM_STATE_CHANGED, box.getLabel(), box.getState() ? ItemEvent.SELECTED : ItemEvent.DESELECTED));
    } else post(new ActionEvent(item, ActionEvent.ACTION_PERFORMED, item.getActionCommand()));
  }

  void post(AWTEvent event) {
    Toolkit.getDefaultToolkit().getSystemEventQueue().postEvent(event);
  }

  void hear(String line) {
    heard.add(line.replace(site.toString(), "/"));
  }

  AppletStub stub(URL page, URL folder, Map<String, String> values) {
    return new AppletStub() {
      public boolean isActive() { return true; }
      public URL getDocumentBase() { return page; }
      public URL getCodeBase() { return folder; }
      public String getParameter(String name) { return values.get(name); }
      public AppletContext getAppletContext() { return Browser.this; }
      public void appletResize(int width, int height) {}
    };
  }

  public AudioClip getAudioClip(URL url) {
    return new AudioClip() {
      public void play() { hear("sound play " + url); }
      public void loop() { hear("sound loop " + url); }
      public void stop() { hear("sound stop " + url); }
    };
  }

  public Image getImage(URL url) { return Toolkit.getDefaultToolkit().createImage(url); }
  public Applet getApplet(String name) { return applets.get(name); }
  public Enumeration<Applet> getApplets() { return Collections.enumeration(applets.values()); }
  public void showDocument(URL url) { showDocument(url, "_self"); }
  public void showDocument(URL url, String target) { hear("navigate " + target + " " + url); }
  public void showStatus(String text) { hear("status " + text); }
  public void setStream(String key, InputStream stream) { throw new UnsupportedOperationException(); }
  public InputStream getStream(String key) { throw new UnsupportedOperationException(); }
  public Iterator<String> getStreamKeys() { throw new UnsupportedOperationException(); }
}
