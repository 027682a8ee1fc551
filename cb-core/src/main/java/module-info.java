/** Sources, diagnostics, trees, the phase interfaces and the stock front end of Cb. */
@SuppressWarnings("module") // The modules that see our internals are compiled after this one.
module org.cblang.core {
  requires transitive org.jspecify;

  exports org.cblang.ast;
  exports org.cblang.diagnostic;
  exports org.cblang.ir;
  exports org.cblang.language;
  exports org.cblang.optimize;
  exports org.cblang.phase;
  exports org.cblang.source;
  exports org.cblang.symbol;
  exports org.cblang.internal.bind to
      org.cblang.api;
  exports org.cblang.internal.bind.access to
      org.cblang.api;
  exports org.cblang.internal.bind.member to
      org.cblang.api;
  exports org.cblang.internal.bound to
      org.cblang.api;
  exports org.cblang.internal.check to
      org.cblang.api,
      org.cblang.jvm;
  exports org.cblang.internal.declare to
      org.cblang.api;
  exports org.cblang.internal.declare.scope to
      org.cblang.api;
  exports org.cblang.internal.declare.sources to
      org.cblang.api;
  exports org.cblang.internal.host to
      org.cblang.api,
      org.cblang.jvm;
  exports org.cblang.internal.language to
      org.cblang.api,
      org.cblang.jvm;
  exports org.cblang.internal.model to
      org.cblang.api,
      org.cblang.jvm;
  exports org.cblang.internal.parse to
      org.cblang.api,
      org.cblang.jvm;
  exports org.cblang.internal.parse.cflat to
      org.cblang.api,
      org.cblang.jvm;
  exports org.cblang.internal.parse.csharp to
      org.cblang.api,
      org.cblang.jvm;
  exports org.cblang.internal.parse.cslang to
      org.cblang.api,
      org.cblang.jvm;
  exports org.cblang.internal.problem to
      org.cblang.api,
      org.cblang.jvm;
  exports org.cblang.internal.report to
      org.cblang.api;
  exports org.cblang.internal.resolve to
      org.cblang.api;
  exports org.cblang.internal.trees to
      org.cblang.api;
  exports org.cblang.internal.types to
      org.cblang.api,
      org.cblang.jvm;
}
