/** Cb's backend for the JVM, with the run-time library and the limits on running scripts. */
@SuppressWarnings("module") // The API module is built after this one.
module org.cblang.jvm {
  requires transitive org.cblang.core;
  requires org.objectweb.asm;

  exports org.cblang.fault;
  exports org.cblang.jvm;
  exports org.cblang.internal.registry to
      org.cblang.api;
  exports org.cblang.internal.library.explain to
      org.cblang.api;
  exports org.cblang.internal.load to
      org.cblang.api;
  exports org.cblang.internal.runtime to
      org.cblang.api;
  exports org.cblang.internal.runtime.faults to
      org.cblang.api;
  exports org.cblang.internal.runtime.names to
      org.cblang.api;
  exports org.cblang.internal.runtime.process to
      org.cblang.api;
  exports org.cblang.internal.runtime.types to
      org.cblang.api;
  exports org.cblang.internal.split to
      org.cblang.api;

  // The checker has these try constant formats and patterns.
  exports org.cblang.internal.library.convert to
      org.cblang.core;
  exports org.cblang.internal.library.regex to
      org.cblang.core;
}
