package org.sidestock.text;

/** Something the user gave cannot be used. The message names the place, the cause and the fix. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public BadInputException(Message reason) {
        super(reason.english());
        this.reason = reason;
    }

    public BadInputException(Message reason, Throwable cause) {
        super(reason.english(), cause);
        this.reason = reason;
    }

    public static BadInputException of(String key, Object... values) {
        return new BadInputException(Message.of(key, values));
    }

    public Message reason() {
        return reason;
    }
}
