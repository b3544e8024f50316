using System.CommandLine.Parsing;

namespace Packfront.Cli.Tests;

public sealed class WalkthroughTests
{
    [Fact]
    public void Every_command_of_the_walk_runs_and_prints_what_is_shown()
    {
        using var folder = new TempFolder();
        string Placed(string word) => word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.File(word)
            : Path.GetExtension(word) is ".json" or ".csv" or ".html" ? folder[word]
            : word;

        var output = "";
        var blocks = File.ReadAllText(Repository.File("docs/walkthrough.md")).Split("```").Where((_, at) => at % 2 == 1);
        foreach (var block in blocks.Select(block => block.Split('\n', 2)))
        {
            if (block[0] == "sh")
            {
                var outcome = Outcome.Of([.. CommandLineParser.SplitCommandLine(block[1].Trim()).Skip(1).Select(Placed)]);
                Assert.True(outcome.Code == 0, outcome.Error);
                output = outcome.Output;
            }
            else
            {
                Assert.Contains(block[1], output, StringComparison.Ordinal);
            }
        }
        Assert.Contains("<title>Capital budget</title>", File.ReadAllText(folder["town.html"]), StringComparison.Ordinal);
    }
}
