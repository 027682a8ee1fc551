module consumer {
  requires org.cblang.api;

  exports consumer;
}
