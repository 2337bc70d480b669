package org.gridsettle.bootstrap.demo;

import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

/** Keeps these in one JVM, since a demo is slow to start and they share one. The other tests run beside them. */
@Suite
@SelectClasses({BrowserIT.class, BrowserWalksIT.class, DemoIT.class, KeycloakOutageIT.class})
class AllOfDemoIT {}
