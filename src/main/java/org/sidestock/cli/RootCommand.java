package org.sidestock.cli;

import static org.sidestock.cli.OptionValues.converter;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.ErrorLog;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.ForecastMethod;
import org.sidestock.optimize.Effort;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.study.SweepInput;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.text.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The command line as a whole. Without a command it opens the window. */
@Command(
        name = "sidestock",
        description =
                "Finds each store's best days of cover, and what transfers between stores save. Without a command, opens the window.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        versionProvider = RootCommand.Release.class,
        footer = "%nExit status: 0 done, 2 bad input or usage, 1 anything else.")
public final class RootCommand implements Callable<Integer> {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            OptimizeCommand.class,
            SimulateCommand.class,
            InspectCommand.class,
            ForecastCommand.class,
            PlanCommand.class,
            UpdateCommand.class,
            RecordCommand.class,
            SweepCommand.class,
            ReplayCommand.class,
            ScenariosCommand.class,
            TemplateCommand.class);

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A sales file or a saved project to open.")
    @Nullable
    String file;

    private final Terminal terminal;
    private final Window window;

    /** Opens the window and returns when it has closed, or at once with the reason why none can open. */
    public interface Window {
        Optional<Message> open(@Nullable String file);
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Sidestock " + Version.number()};
        }
    }

    private RootCommand(Terminal terminal, Window window) {
        this.terminal = terminal;
        this.window = window;
    }

    /** Returns the exit status. */
    public static int execute(Terminal terminal, Window window, String... args) {
        RootCommand root = new RootCommand(terminal, window);
        CommandLine line = new CommandLine(root);
        commandsFor(args).forEach(command -> line.addSubcommand(new CommandLine(command)));
        line.setOut(terminal.results())
                .setErr(terminal.messages())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .setUsageHelpLongOptionsMaxWidth(32)
                .registerConverter(Path.class, RootCommand::path)
                .registerConverter(Model.class, converter(Models.ALL.toArray(Model[]::new), Model::id))
                .registerConverter(Effort.class, converter(Effort.values(), Effort::id))
                .registerConverter(SweepInput.class, converter(SweepInput.values(), SweepInput::id))
                .registerConverter(ForecastMethod.class, converter(ForecastMethod.values(), ForecastMethod::id))
                .registerConverter(
                        Language.class,
                        converter(
                                Language.values(), language -> language.locale().getLanguage()))
                .setParameterExceptionHandler(RootCommand::misused)
                .setExecutionExceptionHandler(RootCommand::failed);
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            line.getErr().println(Language.ofSystem().text("cli.outOfMemory"));
            return FAILED;
        }
    }

    /** Only the one that is called, where the first word names it, since reading them all delays every start. */
    private static List<Class<? extends Subcommand>> commandsFor(String... args) {
        List<Class<? extends Subcommand>> called = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && args[0].equals(command.getAnnotation(Command.class).name()))
                .toList();
        return called.isEmpty() ? COMMANDS : called;
    }

    Terminal terminal() {
        return terminal;
    }

    @Override
    public Integer call() {
        // A project that was double-clicked gets its window, which can say why it does not open.
        if (file != null && !file.toLowerCase(Locale.ROOT).endsWith(ProjectFile.EXTENSION) && !exists(file)) {
            throw BadInputException.of("cli.noFileOrCommand", file);
        }
        Optional<Message> noWindow = window.open(file);
        if (noWindow.isEmpty()) {
            return 0;
        }
        terminal.messages().println(noWindow.get().in(Language.ofSystem()));
        return execute(
                terminal, window, file == null ? new String[] {"optimize"} : new String[] {"optimize", "--", file});
    }

    private static boolean exists(String file) {
        try {
            return Files.exists(Path.of(file));
        } catch (InvalidPathException e) {
            throw new BadInputException(Message.of("cli.badFileName", file), e);
        }
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(Language.ofSystem().text("cli.badFileName", text));
        }
    }

    private static int misused(ParameterException problem, String[] args) {
        CommandLine line = problem.getCommandLine();
        line.getErr().println(problem.getMessage());
        line.getErr()
                .println(Language.ofSystem()
                        .text("cli.seeHelp", line.getCommandSpec().qualifiedName()));
        return BAD_INPUT;
    }

    private static int failed(Exception problem, CommandLine line, ParseResult parsed) {
        Language language = line.getCommand() instanceof Subcommand command ? command.language : Language.ofSystem();
        if (problem instanceof BadInputException bad) {
            line.getErr().println(bad.reason().in(language));
            return BAD_INPUT;
        }
        line.getErr().println(ErrorLog.record(problem).in(language));
        return FAILED;
    }
}
