package org.gridsettle.bootstrap.nativeimage;

import com.oracle.svm.core.annotate.Alias;
import com.oracle.svm.core.annotate.Substitute;
import com.oracle.svm.core.annotate.TargetClass;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The library's own method names codecs that are not on the class path, and a native image must link all that it names. */
@TargetClass(ZipFile.class)
final class WorkbookZipSubstitution {
    @Alias
    public native InputStream getRawInputStream(ZipArchiveEntry entry) throws IOException;

    @Substitute
    public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
        return WorkbookPart.unpack(entry, getRawInputStream(entry));
    }
}
