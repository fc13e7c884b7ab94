import java.io.*;

public class Pipes {
  static abstract class Worker extends Thread {
    abstract void work() throws Exception;
    public void run() {
      try { work(); } catch (Exception e) { System.out.println(e.getClass()); }
    }
  }

  public static void main(String[] args) throws Exception {
    final PipedOutputStream out = new PipedOutputStream();
    try { out.write(1); } catch (IOException e) { System.out.println(e); }
    final PipedInputStream in = new PipedInputStream(out);
    try { out.connect(new PipedInputStream()); } catch (IOException e) { System.out.println(e); }
    new Worker() {
      void work() throws Exception {
        for (int i = 0; i < 3; i++) { out.write(new byte[1500]); out.write(-1); out.flush(); sleep(20); }
        DataOutputStream data = new DataOutputStream(out);
        for (int i = 0; i < 400; i++) data.writeInt(i);
        data.writeBytes("a line\n");
        data.close();
      }
    }.start();
    int sum = 0;
    for (int i = 0; i < 4503; i++) sum += in.read();
    DataInputStream data = new DataInputStream(new BufferedInputStream(in));
    for (int i = 0; i < 400; i++) sum += data.readInt();
    System.out.println(sum + " " + data.readLine() + " " + data.readLine());

    final PipedWriter writer = new PipedWriter();
    BufferedReader lines = new BufferedReader(new PipedReader(writer));
    new Worker() {
      void work() throws Exception {
        PrintWriter print = new PrintWriter(writer, true);
        for (int i = 0; i < 3; i++) { print.print("line\u0416"); sleep(20); print.println(i); }
      }
    }.start();
    for (int i = 0; i < 3; i++) System.out.println(lines.readLine());
    try { lines.readLine(); } catch (IOException e) { System.out.println("the writer is dead"); }

    final PipedInputStream idle = new PipedInputStream(new PipedOutputStream());
    Thread reader = new Worker() { void work() throws Exception { idle.read(new byte[1]); } };
    reader.start();
    Thread.sleep(20);
    reader.interrupt();
    reader.join();
  }
}
