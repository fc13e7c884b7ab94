import java.applet.Applet;
import java.awt.*;
import java.io.*;
import java.net.*;

/** Reads a file into a text area on a thread, has buttons for links, and can also be run in a frame as a program is. */
public class ReadingRoom extends Applet implements Runnable {
    TextArea text = new TextArea("Nothing yet", 5, 40);
    String file;

    public Insets insets() {
        return new Insets(6, 6, 6, 6);
    }

    public void init() {
        Panel shelf = new Panel();
        String labels[] = { "News", "Lost", "Brews", "Window" };
        for (int i = 0; i < labels.length; i++) shelf.add(new Button(labels[i]));
        text.setEditable(false);
        setLayout(new BorderLayout(4, 4));
        add("North", shelf);
        add("Center", text);
    }

    public boolean action(Event e, Object label) {
        if (label.equals("Window")) showStatus("In a frame: " + inFrame().text.isShowing());
        else if (label.equals("Brews")) visit("brews.html?cup=" + URLEncoder.encode("half & half"));
        else {
            file = "back-room/" + label.toString().toLowerCase() + ".txt";
            new Thread(this).start();
        }
        return true;
    }

    void visit(String page) {
        try {
            getAppletContext().showDocument(new URL(getDocumentBase(), page));
        } catch (MalformedURLException e) {
            showStatus(e.toString());
        }
    }

    public void run() {
        try {
            URLConnection connection = new URL(getCodeBase(), file).openConnection();
            connection.setUseCaches(false);
            connection.connect();
            DataInputStream in = new DataInputStream(connection.getInputStream());
            StringBuffer all = new StringBuffer();
            for (String line = in.readLine(); line != null; line = in.readLine()) all.append(line + "\n");
            text.setText(all.toString());
            showStatus(text.getText().length() + " characters, from " + text.getText().substring(0, 11));
        } catch (IOException e) {
            showStatus(e.getClass().getName());
        }
    }

    static ReadingRoom inFrame() {
        ReadingRoom room = new ReadingRoom();
        room.init();
        room.start();
        Frame frame = new Frame("Reading room");
        frame.add("Center", room);
        frame.pack();
        frame.show();
        return room;
    }

    public static void main(String arguments[]) {
        inFrame();
    }
}
