using System;
using System.Globalization;
using System.IO;
using System.Reflection;
using System.Threading;

// Runs the program in each namespace named, and leaves what it printed in NAME.out.
class Driver {
  static void Main(string[] names) {
    Thread.CurrentThread.CurrentCulture = CultureInfo.InvariantCulture;
    foreach (string name in names) {
      StringWriter output = new StringWriter();
      Console.SetOut(output);
      try {
        Type.GetType(name + ".Program")
            .GetMethod("Main", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .Invoke(null, null);
      } catch (TargetInvocationException e) {
        output.Write("fault: " + e.InnerException.GetType().Name.Replace("Exception", ""));
      } catch (OverflowException) {
        // Mono's Invoke does not wrap this one.
        output.Write("fault: Overflow");
      }
      File.WriteAllText(name + ".out", output.ToString().Replace(name + ".", ""));
    }
  }
}
