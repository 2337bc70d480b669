package org.gridsettle.bootstrap.nativeimage;

import io.quarkus.runtime.annotations.RegisterResourceBundle;

/** The XML parser words its errors from these. Without them, text that it rejects ends in a crash and not in a refusal. */
@RegisterResourceBundle(bundleName = "com.sun.org.apache.xerces.internal.impl.msg.XMLMessages", moduleName = "java.xml")
final class XmlMessages {
    private XmlMessages() {}
}
