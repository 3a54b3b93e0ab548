package dev.telar.sheet.grid;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import java.io.IOException;
import java.nio.file.Path;

/** The error messages for a file that cannot be read as a workbook. */
final class Refusals {

    private Refusals() {}

    static BadInputException password(Path file) {
        return new BadInputException(
                file + ": this file has a password. Open it, and save it as .xlsx without a password.");
    }

    /** For a kind of file that a spreadsheet opens. */
    static BadInputException unread(Path file, String kind) {
        return new BadInputException(file + ": this is " + kind
                + ", which Telar does not read. Open it in a spreadsheet, and save it as .xlsx.");
    }

    static BadInputException noWorkbook(Path file) {
        return new BadInputException(file + ": this is a document or an archive, and not a workbook. Unpack it, or copy"
                + " its tables into a spreadsheet and save it as .xlsx.");
    }

    /** Only a failure to read has a reason that would mean something to a planner. */
    static BadInputException damaged(Path file, Exception cause) {
        String reason =
                cause instanceof IOException && cause.getMessage() != null ? cause.getMessage() : "it is damaged";
        return new BadInputException(file + ": this cannot be read as a workbook (" + Names.printable(reason)
                + "). Open it, and save it again as an Excel workbook (.xlsx).");
    }
}
