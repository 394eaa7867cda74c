package org.sidestock.io.sales;

import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.text.Message;
import org.sidestock.text.Shell;

/** Words the questions about a header's columns. {@link Suggestions} reads the suggested answers back out of them. */
final class ColumnQuestions {
    private static final int MAX_QUOTED_HEADERS = 30;

    private ColumnQuestions() {}

    /** The question for a role that no column fits. */
    static Message missing(Header header, Role role) {
        Message missing = Message.of(
                "import.missingColumn",
                role.label(),
                String.valueOf(header.row().number()),
                quoted(header),
                role.id());
        return header.at(
                switch (role) {
                    case ACTUAL -> missing.then(Message.of("import.orCountRows"));
                    case STORE -> missing.then(Message.of("import.orOneStore"));
                    case DATE -> missing.then(Message.of("import.orHeaderRow"));
                    default -> missing;
                });
    }

    /** The likeliest answer to a question about a role. */
    static Message suggestion(Header header, Role role, int column) {
        return Message.of("import.suggestColumn", header.name(column), option(header, role, column));
    }

    /** The option that gives a column a role, as it can be typed. A header that would need escaping goes by its letter. */
    static String option(Header header, Role role, int column) {
        String name =
                header.name(column).matches("[^\"$`!%\\\\()（）\\n]+") ? header.name(column) : Sheet.columnLetter(column);
        return "--column " + role.id() + "=" + Shell.quoted(name);
    }

    /** The question for a chosen header that the file lacks. */
    static Message noSuchColumn(Header header, String name) {
        return header.at(Message.of("import.noSuchColumn", name, quoted(header)));
    }

    private static Message quoted(Header header) {
        Row row = header.row();
        return Message.allOf(row.filled().stream()
                .map(column -> row.get(column).quoted())
                .limit(MAX_QUOTED_HEADERS)
                .toList());
    }
}
