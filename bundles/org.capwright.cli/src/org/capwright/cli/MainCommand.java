package org.capwright.cli;

import java.util.Objects;
import org.capwright.io.text.Limits;
import org.capwright.kernel.InputException;
import org.capwright.model.Extensions;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Chooses the command, and turns each kind of failure into its message and exit code. */
@Command(
    name = "capwright",
    customSynopsis = {"capwright [open FILE...]", "       capwright COMMAND [OPTION...]"},
    description = {
      "Turns control meshes with T-junctions into smooth, watertight spline surfaces.",
      "With no command, or with open, it starts the workbench."
    },
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {"0:Done.", "1:Bad input.", "2:Wrong usage.", "3:A fault in the program."})
final class MainCommand {
  private static final int BAD_INPUT = 1;
  private static final int WRONG_USAGE = 2;
  private static final int FAULT = 3;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  /** Runs a command and returns its exit code. */
  static int run(Extensions extensions, Terminal terminal, String... words) {
    var commands =
        new CommandLine(new MainCommand())
            .addSubcommand(new SurfaceCommand(extensions, terminal))
            .addSubcommand(new InspectCommand(extensions, terminal))
            .addSubcommand(new RenderCommand(extensions, terminal))
            .addSubcommand(new RefineCommand(extensions, terminal))
            .addSubcommand(new SimplifyCommand(extensions, terminal))
            .addSubcommand(new FitCommand(extensions, terminal))
            .addSubcommand(new ConstructionsCommand(extensions, terminal))
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((fault, all) -> wrongUsage(fault, terminal))
            .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, terminal));
    TypedValues.register(commands);
    commands.getCommandSpec().version("Capwright " + versionNumber());
    try {
      return commands.execute(words);
    } catch (OutOfMemoryError e) {
      terminal.complain(Limits.OUT_OF_MEMORY);
      return BAD_INPUT;
    } finally {
      terminal.flush();
    }
  }

  private static int wrongUsage(ParameterException fault, Terminal terminal) {
    if (fault.getCause() instanceof InputException fileName) {
      return failed(fileName, terminal);
    }
    terminal.complain(Objects.toString(fault.getMessage()));
    UnmatchedArgumentException.printSuggestions(fault, terminal.err());
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("See " + command + " --help");
    return WRONG_USAGE;
  }

  private static int failed(Exception fault, Terminal terminal) {
    if (fault instanceof InputException) {
      terminal.complain(Objects.toString(fault.getMessage()));
      return BAD_INPUT;
    }
    terminal.complain("a fault in the program; please report it with the lines below");
    fault.printStackTrace(terminal.err());
    return FAULT;
  }

  private static String versionNumber() {
    Bundle bundle = FrameworkUtil.getBundle(MainCommand.class);
    return bundle == null ? "(outside OSGi)" : bundle.getVersion().toString();
  }
}
