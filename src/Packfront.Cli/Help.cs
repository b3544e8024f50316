using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Packfront.Cli;

/// <summary>The usual help, followed by a command's examples.</summary>
internal sealed class Help(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(Command root)
    {
        var option = new HelpOption { Recursive = true };
        option.Action = new Help((HelpAction)option.Action!);
        root.Add(option);
        root.Add(new VersionOption());
    }

    public override int Invoke(ParseResult parseResult)
    {
        usual.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        parseResult.InvocationConfiguration.Output.WriteLine((command as Subcommand ?? (Subcommand)command.Subcommands[0]).Examples);
        return ExitCode.Success;
    }
}
