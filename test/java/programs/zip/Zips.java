import java.io.*;
import java.util.*;
import java.util.zip.*;

public class Zips {
  static void say(Object o) { System.out.println(o); }

  static byte[] sample(int length) {
    Random random = new Random(length);
    byte[] b = new byte[length];
    for (int i = 0; i < length; i++) b[i] = (byte) (i > 9 && random.nextInt(3) > 0 ? b[i - 9] : random.nextInt(200));
    return b;
  }
  static byte[] all(InputStream in) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] chunk = new byte[777];
    for (int n; (n = in.read(chunk)) >= 0; ) out.write(chunk, 0, n);
    return out.toByteArray();
  }
  static String sum(byte[] b) {
    CRC32 crc = new CRC32();
    Adler32 adler = new Adler32();
    crc.update(b); crc.update(-1); adler.update(b, 0, b.length); adler.update(-1);
    return b.length + ":" + crc.getValue() + ":" + adler.getValue();
  }
  static InputStream of(byte[] b) { return new ByteArrayInputStream(b); }
  static byte[] resource(String name) throws IOException { return all(Zips.class.getResourceAsStream(name)); }

  static void codecs() throws Exception {
    byte[] data = sample(9000), packed = new byte[20000], back = new byte[9000];
    for (int level = -1; level < 3; level++) {
      Deflater deflater = new Deflater(level, level == 2);
      deflater.setInput(data);
      deflater.finish();
      int length = deflater.deflate(packed);
      Inflater inflater = new Inflater(level == 2);
      inflater.setInput(packed, 0, length + 5);
      say(deflater.finished() + " " + deflater.getTotalIn() + " " + inflater.inflate(back) + " " + inflater.finished() + " "
        + inflater.getRemaining() + " " + (inflater.getTotalIn() == length) + " " + sum(back));
      inflater.reset();
      int done = 0;
      for (int at = 0; !inflater.finished(); done += inflater.inflate(back, done, Math.min(50, back.length - done))) {
        if (inflater.needsInput()) inflater.setInput(packed, at++, 1);
      }
      say(done + " " + sum(back));
    }
    Deflater deflater = new Deflater();
    deflater.setDictionary(data, 0, 100);
    deflater.setInput(data, 0, 120);
    deflater.finish();
    Inflater inflater = new Inflater();
    inflater.setInput(packed, 0, deflater.deflate(packed));
    say(inflater.inflate(back) + " " + inflater.needsDictionary() + " " + inflater.getAdler());
    inflater.setDictionary(data, 0, 100);
    say(inflater.inflate(back) + " " + inflater.finished() + " " + inflater.getAdler());
    inflater.reset();
    inflater.setInput("plain".getBytes());
    try { inflater.inflate(back); } catch (DataFormatException e) { say(e); }
  }

  static void streams() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CheckedOutputStream checked = new CheckedOutputStream(new DeflaterOutputStream(bytes), new Adler32());
    checked.write(sample(300000)); checked.write(7); checked.close();
    CheckedInputStream in = new CheckedInputStream(new InflaterInputStream(of(bytes.toByteArray())), new Adler32());
    say(in.read() + " " + in.skip(1000) + " " + sum(all(in)) + " " + (in.getChecksum().getValue() == checked.getChecksum().getValue()));
    try { all(new InflaterInputStream(new ByteArrayInputStream(bytes.toByteArray(), 0, 900))); } catch (EOFException e) { say(e); }

    bytes.reset();
    for (int member = 0; member < 2; member++) { OutputStream out = new GZIPOutputStream(bytes); out.write(sample(member * 700)); out.close(); }
    byte[] gzip = bytes.toByteArray();
    say(sum(all(new GZIPInputStream(of(gzip)))));
    gzip[gzip.length - 6]++;
    try { all(new GZIPInputStream(of(gzip))); } catch (IOException e) { say(e); }
    try { new GZIPInputStream(of("plain".getBytes())); } catch (IOException e) { say(e); }
    say(sum(all(new GZIPInputStream(of(resource("numbers.gz"))))));
  }

  static void list(byte[] zip) throws IOException {
    ZipInputStream in = new ZipInputStream(of(zip));
    for (ZipEntry e; (e = in.getNextEntry()) != null; ) {
      say(e + " " + e.getMethod() + " " + e.getSize() + " " + e.isDirectory() + " " + new Date(e.getTime()).getYear());
      if (!e.getName().startsWith("skip")) say(sum(all(in)) + " " + e.getSize() + " " + e.getCrc() + " " + in.available());
    }
  }

  static void archives() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ZipOutputStream out = new ZipOutputStream(bytes);
    String[] names = {"dir/", "skip", "stored", "dir/\u00e9"};
    for (int i = 0; i < names.length; i++) {
      ZipEntry entry = new ZipEntry(names[i]);
      byte[] data = sample(i * 5000);
      entry.setTime(856353600000L);
      if (i == 2) {
        CRC32 crc = new CRC32();
        crc.update(data);
        entry.setMethod(ZipEntry.STORED); entry.setSize(data.length); entry.setCrc(crc.getValue());
      }
      out.putNextEntry(entry);
      out.write(data);
    }
    try { out.putNextEntry(new ZipEntry("skip")); } catch (ZipException e) { say(e); }
    try { out.write(1); } catch (ZipException e) { say(e); }
    out.close();
    list(bytes.toByteArray());
    byte[] foreign = resource("/numbers.zip");
    list(foreign);
    foreign[14]++;
    try { list(foreign); } catch (ZipException e) { say("bad checksum"); }
    list("<html>".getBytes());

    // With nothing compressed, every byte of an archive is settled by the format.
    bytes.reset();
    out = new ZipOutputStream(bytes);
    out.setMethod(ZipOutputStream.STORED);
    out.setComment("about");
    for (int i = 0; i < 2; i++) {
      ZipEntry entry = new ZipEntry(names[i]);
      entry.setTime(new Date(97, 1, 19, 12, 30, 15).getTime()); entry.setSize(1); entry.setCrc(0xd202ef8dL); entry.setComment("note");
      out.putNextEntry(entry);
      out.write(0);
    }
    out.close();
    say(sum(bytes.toByteArray()));
  }

  public static void main(String[] args) throws Exception {
    codecs(); streams(); archives();
  }
}
