import java.awt.*;
import java.awt.event.*;

/** Buttons, labels, checkboxes and scrollbars, as the program sees them. */
public class Controls {
    static void say(Object what) { System.out.println(what); }

    static void buttons() {
        String label = new String("Go");
        Button button = new Button(label);
        say((button.getLabel() == label) + " " + (button.getActionCommand() == label));
        button.setActionCommand("start");
        button.setLabel(null);
        say(button.getLabel() + " " + button.getActionCommand() + " [" + new Button().getLabel() + "]");
        say(button + " " + button.getPreferredSize());
        say(new Label("x", Label.RIGHT) + " " + new Label() + " " + new Label(null).getText());
        try { new Label("x", 3); } catch (IllegalArgumentException e) { say(e); }
    }

    static void checkboxes() {
        CheckboxGroup group = new CheckboxGroup();
        Checkbox a = new Checkbox("a", group, true), b = new Checkbox("b", true, group), c = new Checkbox("c");
        say(a.getState() + " " + b.getState() + " " + group.getCurrent().getLabel());
        b.setState(false);
        say(b.getState() + " " + b.getSelectedObjects()[0] + " " + a.getSelectedObjects());
        a.setState(true);
        group.setSelectedCheckbox(c);
        say(a.getState() + " " + b.getState() + " " + c.getState());
        c.setState(true);
        c.setCheckboxGroup(group);
        say(a.getState() + " " + c.getState());
        a.setCheckboxGroup(null);
        say(a.getState() + " " + group.getCurrent());
        a.setCheckboxGroup(group);
        say(group);
        group.setCurrent(null);
        say(a.getState() + " " + group);
    }

    static void show(Scrollbar bar) {
        say(bar.getValue() + " " + bar.getVisible() + " " + bar.getMinimum() + " " + bar.getMaximum());
    }

    static void scrollbars() {
        Scrollbar bar = new Scrollbar();
        say(bar + " " + bar.getLineIncrement() + " " + bar.getPageIncrement());
        int[][] cases = {{255, 10, 0, 255}, {-5, 0, 0, 10}, {5, 100, 0, 50}, {3, 1, 9, 2}, {0, 0, 0, 0},
            {7, 5, Integer.MIN_VALUE, Integer.MAX_VALUE}, {0, 1, Integer.MAX_VALUE, 0}};
        for (int i = 0; i < cases.length; i++) show(new Scrollbar(0, cases[i][0], cases[i][1], cases[i][2], cases[i][3]));
        bar.setValue(95); show(bar);
        bar.setMaximum(40); show(bar);
        bar.setMinimum(35); show(bar);
        bar.setMaximum(-3); show(bar);
        bar.setMinimum(8); show(bar);
        bar.setUnitIncrement(0);
        bar.setBlockIncrement(25);
        bar.setOrientation(Scrollbar.HORIZONTAL);
        say(bar + " " + bar.getUnitIncrement() + " " + bar.getBlockIncrement());
        try { new Scrollbar(2); } catch (IllegalArgumentException e) { say(e); }
    }

    static void oldEvents() {
        Panel panel = new Panel() {
            public boolean handleEvent(Event e) {
                say(e.id + " " + e.arg + " " + e.arg.getClass().getName());
                return true;
            }
        };
        Button button = new Button("Label");
        Checkbox box = new Checkbox("Box");
        Choice choice = new Choice();
        List list = new List();
        Scrollbar bar = new Scrollbar();
        Component[] all = {button, box, choice, list, bar};
        for (int i = 0; i < all.length; i++) panel.add(all[i]);
        button.dispatchEvent(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, "command"));
        list.dispatchEvent(new ActionEvent(list, ActionEvent.ACTION_PERFORMED, "item"));
        choice.dispatchEvent(new ItemEvent(choice, ItemEvent.ITEM_STATE_CHANGED, "item", ItemEvent.SELECTED));
        for (int change = 1; change <= 2; change++) {
            box.dispatchEvent(new ItemEvent(box, ItemEvent.ITEM_STATE_CHANGED, "Box", change));
            list.dispatchEvent(new ItemEvent(list, ItemEvent.ITEM_STATE_CHANGED, new Integer(3), change));
        }
        for (int type = 1; type <= 5; type++) bar.dispatchEvent(new AdjustmentEvent(bar, 601, type, 7, true));
    }

    public static void main(String[] args) {
        buttons();
        checkboxes();
        scrollbars();
        oldEvents();
    }
}
