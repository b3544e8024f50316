using System.Diagnostics;

namespace Packfront.Cli.Tests;

/// <summary>Runs a copy of the tool that lacks the native library of OR-Tools.</summary>
public sealed class MissingOrToolsTests : IDisposable
{
    private const string Named = "OR-Tools (google-ortools-native) will not load. Reinstall Packfront";

    private readonly TempFolder folder = new();

    public MissingOrToolsTests()
    {
        foreach (var file in new DirectoryInfo(AppContext.BaseDirectory).EnumerateFiles())
        {
            if (file.Extension is ".dll" or ".json" && !file.Name.Contains("ortools-native", StringComparison.Ordinal))
            {
                file.CopyTo(folder[file.Name]);
            }
        }
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_infeasible_verdict_stands_without_its_clash()
    {
        var run = Solve("name,cost\nPier,5\n", "--maximize", "cost", "--limit", "cost <= 4", "--require", "Pier");
        Assert.Equal(3, run.Code);
        Assert.StartsWith("Infeasible", run.Error, StringComparison.Ordinal);
        Assert.Contains(Named, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_core_search_goes_on_where_it_would_have_handed_over()
    {
        // So many conflicts fit no diagram, and the values are too large for branch and bound.
        var random = new Random(1);
        string Rivals(int item) =>
            string.Join(';', Enumerable.Range(0, item).Where(_ => random.Next(4) == 0).Select(other => Invariant($"i{other}")));
        var rows = Enumerable.Range(0, 70).Select(item => Invariant($"i{item},{(random.NextInt64(1L << 50) << 6) + item},{Rivals(item)}"));
        var table = string.Join('\n', ["name,value,rivals", .. rows]);

        var run = Solve(table, "--maximize", "value", "--conflicts", "rivals", "--gap", "250", "--format", "json");
        Assert.Equal(0, run.Code);
        Assert.Contains(Named, run.Error, StringComparison.Ordinal);
        Assert.Contains("core-search", run.Output, StringComparison.Ordinal);
        Assert.Contains("gap-reached", run.Output, StringComparison.Ordinal);
    }

    private Outcome Solve(string table, params string[] options)
    {
        string[] args = [folder[Path.GetFileName(typeof(App).Assembly.Location)], "solve", folder.Write("t.csv", table), .. options];
        var start = new ProcessStartInfo("dotnet", args)
        {
            UseShellExecute = false,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var solve = Process.Start(start)!;
        var (output, error) = (solve.StandardOutput.ReadToEnd(), solve.StandardError.ReadToEnd());
        solve.WaitForExit();
        return new Outcome(solve.ExitCode, output, error);
    }
}
