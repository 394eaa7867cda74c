package org.sidestock.cli;

import java.nio.file.Path;
import java.util.List;
import org.sidestock.io.export.TrackRecordJson;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.report.SendingWords;
import org.sidestock.study.today.TrackRecord;
import org.sidestock.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "record",
        description =
                "A project's track record: what each list proposed and sent, what then sold, and what each count found empty.")
final class RecordCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PROJECT", description = "A saved project.")
    Path file = Path.of("");

    @Override
    public void run() {
        TrackRecord record = ProjectFile.read(file).trackRecord();
        print(
                () -> TrackRecordJson.of(record),
                printer -> {
                    if (record.entries().isEmpty()) {
                        printer.line(Message.of("sending.cli.noRecord"));
                    } else {
                        printer.table(SendingWords.trackRecord(record)).line(Message.of("sending.record.help"));
                    }
                },
                List.of());
    }
}
