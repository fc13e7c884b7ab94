import java.beans.*;

public class Gauges {
  static void p(Object o) { System.out.println(o); }

  public static class Gauge {
    final PropertyChangeSupport changes = new PropertyChangeSupport(this);
    final VetoableChangeSupport vetoes = new VetoableChangeSupport(this);
    int level;

    public int getLevel() { return level; }
    public void setLevel(int wanted) throws PropertyVetoException {
      int old = level;
      vetoes.fireVetoableChange("level", new Integer(old), new Integer(wanted));
      level = wanted;
      changes.firePropertyChange("level", old, wanted);
    }
    public boolean isFull() { return level > 8; }
    public void setURL(String address) {}
    public String getMark(int index) { return "m" + index; }
    public void addPropertyChangeListener(PropertyChangeListener l) { changes.addPropertyChangeListener(l); }
    public void removePropertyChangeListener(PropertyChangeListener l) { changes.removePropertyChangeListener(l); }
  }

  public static class Dial extends Gauge {}

  public static class DialBeanInfo extends SimpleBeanInfo {
    public PropertyDescriptor[] getPropertyDescriptors() {
      try {
        PropertyDescriptor level = new PropertyDescriptor("level", Dial.class);
        level.setDisplayName("Height");
        return new PropertyDescriptor[] {level};
      } catch (IntrospectionException e) { return null; }
    }
  }

  public static class GaugeEditor extends PropertyEditorSupport {}

  static class Listener implements PropertyChangeListener, VetoableChangeListener {
    final int limit;
    Listener(int limit) { this.limit = limit; }
    public void propertyChange(PropertyChangeEvent e) { p(limit + " hears " + e.getPropertyName() + " " + e.getOldValue() + ">" + e.getNewValue()); }
    public void vetoableChange(PropertyChangeEvent e) throws PropertyVetoException {
      p(limit + " is asked " + e.getNewValue());
      if (((Integer) e.getNewValue()).intValue() > limit) throw new PropertyVetoException("too high", e);
    }
  }

  static void describe(Class type, Class stop, Object bean) throws Exception {
    BeanInfo info = Introspector.getBeanInfo(type, stop);
    PropertyDescriptor[] all = info.getPropertyDescriptors();
    for (int i = 0; i < all.length; i++) {
      p(all[i].getName() + " " + all[i].getShortDescription() + " " + all[i].getPropertyType() + " " + (all[i] instanceof IndexedPropertyDescriptor)
          + (all[i].getWriteMethod() != null) + (all[i].getReadMethod() == null ? null : all[i].getReadMethod().invoke(bean, null)));
    }
    EventSetDescriptor events = info.getEventSetDescriptors()[0];
    p(info.getBeanDescriptor().getName() + " " + events.getName() + " " + events.getListenerMethods()[0].getName());
  }

  public static void main(String[] args) throws Exception {
    Gauge gauge = (Gauge) Beans.instantiate(Gauges.class.getClassLoader(), "Gauges$Dial");
    Listener loose = new Listener(99), strict = new Listener(9);
    gauge.changes.addPropertyChangeListener("level", strict);
    gauge.addPropertyChangeListener(loose);
    gauge.vetoes.addVetoableChangeListener(loose);
    gauge.vetoes.addVetoableChangeListener(strict);
    gauge.setLevel(5);
    gauge.setLevel(5);
    try { gauge.setLevel(10); } catch (PropertyVetoException e) { p(e + " " + (e.getPropertyChangeEvent().getSource() == gauge)); }
    gauge.removePropertyChangeListener(loose);
    p(gauge.changes.hasListeners("level") + " " + gauge.changes.hasListeners("other") + Beans.isDesignTime() + Beans.isInstanceOf(gauge, Gauge.class));
    describe(Gauge.class, Object.class, gauge);
    describe(Dial.class, null, gauge);
    try { new PropertyDescriptor("absent", Gauge.class); } catch (IntrospectionException e) { p("no such property"); }
    PropertyEditor editor = PropertyEditorManager.findEditor(Gauge.class);
    p("" + PropertyEditorManager.findEditor(Listener.class));
    PropertyEditorManager.registerEditor(Listener.class, GaugeEditor.class);
    p(PropertyEditorManager.findEditor(Listener.class).getClass());
    editor.addPropertyChangeListener(loose);
    editor.setValue("a");
    editor.setAsText("b");
    p(editor.getValue() + editor.getAsText() + editor.getTags() + editor.isPaintable());
  }
}
