using System.Text;

namespace Packfront.Cli.Tests;

/// <summary>What a run of the command line, in this process, gave.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    public static Outcome Of(params string[] args) => With("", TestContext.Current.CancellationToken, args);

    public static Outcome With(string input, CancellationToken interruption, params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var code = App.Run(args, new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error), () => interruption);
        return new Outcome(code, output.ToString(), error.ToString());
    }
}
