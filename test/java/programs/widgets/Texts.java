import java.awt.*;
import java.awt.datatransfer.*;

/** Text components and an applet's own clipboard. */
public class Texts {
    static void say(Object what) { System.out.println(what); }

    static void show(TextComponent text) {
        say(text.getText() + " " + text.getSelectionStart() + "-" + text.getSelectionEnd() + " " + text.getSelectedText());
    }

    static void fields() {
        say(new TextField("four").getColumns() + " " + new TextField(null).getText() + new TextField(-2).getColumns());
        TextField field = new TextField("abcdef", 3);
        field.select(2, 4); show(field);
        field.select(4, 2); show(field);
        field.select(-3, 99); show(field);
        field.setSelectionStart(1); field.setSelectionEnd(3); show(field);
        field.setCaretPosition(99); say("" + field.getCaretPosition());
        field.selectAll(); show(field);
        field.setEchoCharacter('*');
        field.setEditable(false);
        say(field + " " + field.echoCharIsSet());
        field.setText(null); say("[" + field.getText() + "]");
        try { field.setCaretPosition(-1); } catch (IllegalArgumentException e) { say(e); }
        try { field.setColumns(-1); } catch (IllegalArgumentException e) { say(e); }
    }

    static void areas(Frame frame) {
        say(new TextArea("t", 2, 3, 9) + " " + new TextArea("", 1, 1, TextArea.SCROLLBARS_NONE));
        TextArea area = new TextArea(4, 20) {
            public void appendText(String text) { super.appendText(text + ";"); }
        };
        area.append("one");
        frame.add(area);
        area.append("two");
        say(area.getText());
        area.insert("<", 0);
        area.replaceRange("ONE", 1, 4);
        say(area.getText());
        area.setText("new"); show(area);
        say("" + area.getPreferredSize().equals(area.preferredSize(4, 20)));
        say("" + (area.getMinimumSize(8, 20).height > area.getMinimumSize().height));
    }

    static void clipboard() throws Exception {
        Clipboard board = new Clipboard("mine");
        board.setContents(new StringSelection("first"), new ClipboardOwner() {
            public void lostOwnership(Clipboard from, Transferable old) { say("lost " + from.getName()); }
        });
        board.setContents(new StringSelection("second"), null);
        Transferable contents = board.getContents(null);
        say(contents.getTransferData(DataFlavor.stringFlavor));
        say("" + (char) ((java.io.Reader) contents.getTransferData(DataFlavor.plainTextFlavor)).read());
        DataFlavor own = new DataFlavor(Class.forName("java.lang.String"), "Words");
        say(own.getMimeType() + " " + contents.isDataFlavorSupported(own) + " " + own.isMimeTypeEqual("text/plain"));
        try { contents.getTransferData(new DataFlavor("image/gif", "Picture")); } catch (UnsupportedFlavorException e) { say(e); }
    }

    public static void main(String[] args) throws Exception {
        fields();
        Frame frame = new Frame();
        frame.addNotify();
        areas(frame);
        frame.dispose();
        clipboard();
    }
}
