/** Pre-emption, monitors, waiting, and the ways to end a thread. */
public class Threads {
    static void say(String text) { System.out.println(text); }
    static volatile boolean flag;
    static volatile long spins;
    static long counter;
    static final Object lock = new Object();

    static synchronized void bump() { long old = counter; for (int i = 0; i < 300; i++) old ^= 0; counter = old + 1; }
    static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
    static double slowSum(long a, double b) throws InterruptedException { Thread.sleep(5); return a + b; }
    static long slowLong(long a) throws InterruptedException { Thread.sleep(1); return a << 33; }

    static class Queue {
        int value = -1;
        synchronized void put(int next) throws InterruptedException { while (value >= 0) wait(); value = next; notifyAll(); }
        synchronized int take() throws InterruptedException { while (value < 0) wait(); int v = value; value = -1; notifyAll(); return v; }
    }

    static class Slow { static int value; static { try { Thread.sleep(100); } catch (InterruptedException e) {} value = 7; } }

    static abstract class Job extends Thread {
        abstract void work() throws Exception;
        public void run() { try { work(); } catch (Exception e) { say(e.getClass().getName()); } }
        Job go() { start(); return this; }
    }

    public static void main(String[] args) throws Exception {
        Job spinner = new Job() { void work() { while (!flag) spins++; say("spinner saw the flag"); } }.go();
        Thread.sleep(30);
        flag = true;
        spinner.join();

        Job[] workers = new Job[3];
        for (int i = 0; i < 3; i++) workers[i] = new Job() { void work() { for (int n = 0; n < 100; n++) bump(); } }.go();
        say("fib " + fib(21));
        for (int i = 0; i < 3; i++) workers[i].join();
        say("counter " + counter + " " + (1.5 + slowSum(1L << 40, 0.25) * 2) + " " + (3L + slowLong(5)));

        final Queue queue = new Queue();
        new Job() { void work() throws Exception { for (int i = 0; i < 50; i++) queue.put(i); } }.go();
        int total = 0;
        for (int i = 0; i < 50; i++) total += queue.take() * i;
        say("queue " + total);

        Job sleeper = new Job() { void work() throws Exception { Thread.sleep(1000000); } }.go();
        Job waiter = new Job() { void work() throws Exception { synchronized (lock) { synchronized (lock) { lock.wait(); } } } }.go();
        Thread.sleep(100);
        sleeper.interrupt();
        sleeper.join();
        waiter.interrupt();
        waiter.join();

        Job victim = new Job() { void work() { synchronized (lock) { try { while (true) spins++; } finally { say("finally ran"); } } } }.go();
        Thread.sleep(100);
        victim.suspend();
        Thread.sleep(50);
        long before = spins;
        Thread.sleep(50);
        say("suspended " + (spins == before));
        victim.resume();
        while (spins == before) Thread.yield();
        victim.stop();
        victim.join();
        synchronized (lock) { lock.wait(10); say("lock is free, alive " + victim.isAlive()); }

        new Job() { void work() { try { stop(); } catch (ThreadDeath death) { say("stopped itself"); throw death; } } }.go().join();

        Job racer = new Job() { void work() { counter = Slow.value; } }.go();
        Thread.sleep(20);
        int seen = Slow.value;
        racer.join();
        say("initialised once " + seen + " " + counter);

        // toString is called by the library, from where a thread cannot leave the stack.
        flag = false;
        new Job() { void work() throws Exception { Thread.sleep(20); flag = true; } }.go();
        say("" + new Object() {
            public String toString() {
                while (!flag) spins++;
                try { Thread.sleep(5); } catch (InterruptedException e) {}
                return "waited inside the library " + Threads.class.getName();
            }
        });

        ThreadGroup group = new ThreadGroup("crew") {
            public void uncaughtException(Thread thread, Throwable error) { say(thread.getName() + " threw " + error); }
        };
        Thread member = new Thread(group, "mate") { public void run() { say("active " + activeCount()); throw new Error("boom"); } };
        member.start();
        member.join();
        say(group.getName() + " " + group.activeCount() + " " + member.getThreadGroup());
        try { member.start(); } catch (IllegalThreadStateException e) { say("started twice"); }
    }
}
