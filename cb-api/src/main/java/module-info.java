import org.cblang.internal.script.EngineFactory;

/** The one module that a host needs: the compiler's API and its {@code javax.script} engines. */
module org.cblang.api {
  requires transitive org.cblang.core;
  requires transitive org.cblang.jvm;
  requires com.google.common;
  requires java.scripting;

  exports org.cblang;
  exports org.cblang.editor;

  provides javax.script.ScriptEngineFactory with
      EngineFactory.Cb,
      EngineFactory.CbPlus,
      EngineFactory.BcSharp,
      EngineFactory.Bemol,
      EngineFactory.CFlat,
      EngineFactory.CSlang;
}
