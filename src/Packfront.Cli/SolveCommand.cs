using System.CommandLine;
using System.Diagnostics;
using Packfront.CpSat;
using Packfront.Formats;
using Packfront.Formats.Results;
using Packfront.Formats.Text;
using Packfront.Lab;

namespace Packfront.Cli;

/// <summary><c>packfront solve</c>: reads a problem, finds its front and writes it.</summary>
internal sealed class SolveCommand : Subcommand
{
    private const string Shown = """
        Examples:
          packfront solve projects.csv --maximize benefit --minimize risk --limit "cost <= 500000"
          packfront solve sites.csv --maximize reach --minimize cost --limit "count <= 8" --out plans.csv
          packfront solve knapsack.750.2 --time none --format points
          packfront solve knapsack.750.4 --time 10 --out result.json
          packfront solve knapsack.750.2 --algorithm moea-d --set scalarizing=tchebycheff --seed 7
          packfront check result.json

        Exit codes: 0 a front; 2 bad input; 3 proven infeasible; 4 no plan found in time; 130 interrupted.
        Ctrl-C ends the search and still writes the front so far.
        """;

    private const int DefaultSeconds = 60;

    private readonly Option<string> time = One("--time", "SECONDS", "Wall time for the search, or 'none'. Default: 60.");
    private readonly Option<string> gap = One("--gap", "PERCENT", "Stop once this gap is proven. Default: 0, the exact front.");
    private readonly Option<string> threads = One("--threads", "N", "Default: all cores. An exact result does not depend on it.");
    private readonly Option<string> seed = One("--seed", "N", "The seed of an --algorithm. Default: 1.");
    private readonly Option<string> algorithm = One("--algorithm", "NAME", "A paper's algorithm instead of the default engine; see 'packfront algorithms'.");
    private readonly Option<string> evaluations = One("--evaluations", "N", "Its budget. Default: its paper's.");
    private readonly Option<string[]> settings = Many("--set", "KEY=VALUE", "One of its parameters.");
    private readonly Option<string> format = One("--format", "table|json|csv|points", "What goes to standard output. Default: table.");
    private readonly Option<string[]> output = Many("--out", "FILE", "Also write a .json result or a .csv table of all plans.");
    private readonly ProblemOptions input;
    private readonly Terminal terminal;

    public SolveCommand(Terminal terminal, Func<CancellationToken> listenForInterruption)
        : base("solve", "Find the Pareto front of a table or a benchmark file.", Shown)
    {
        this.terminal = terminal;
        input = new ProblemOptions(this, terminal);
        AddAll(time, gap, threads, seed, algorithm, evaluations, settings, format, output);
        SetAction(parsed => Run(parsed, listenForInterruption));
    }

    private int Run(ParseResult parsed, Func<CancellationToken> listenForInterruption)
    {
        var (options, path, files) = (SolveOptionsOf(parsed), input.PathOf(parsed), parsed.GetValue(output) ?? []);
        var shown = Usage.OneOf(parsed, format, "table", "json", "csv", "points") ?? "table";
        var heuristic = parsed.GetValue(algorithm) is { } chosen ? HeuristicOf(parsed, chosen, options) : null;
        var read = input.Read(parsed);
        foreach (var result in files)
        {
            ResultFile.EnsureSavable(result, input: path);
        }

        Front front;
        var started = Stopwatch.GetTimestamp();
        var interruption = listenForInterruption();
        using (var progress = terminal.ShowsErrors ? new ProgressLine(terminal.Error) : null)
        {
            front = heuristic?.Invoke(read, interruption) ?? Solver.Solve(read, options with { Progress = progress }, interruption);
        }
        var elapsed = Stopwatch.GetElapsedTime(started);

        // Files go first, as a closed pipe must not cost them; one that fails must not cost the others.
        var unsaved = files.Count(result => !TrySave(front, result));
        Show(front, shown);
        if (shown == "table" ? front.Plans.Count == 0 && !terminal.ShowsOutput : front.Status != FrontStatus.Exact || terminal.ShowsErrors)
        {
            terminal.Say(Verdict.Of(front));
        }
        if (front.Status == FrontStatus.Infeasible)
        {
            ClashText.LinesFor(read, interruption).ForEach(terminal.Say);
        }
        if (terminal.ShowsErrors)
        {
            terminal.Say(FormattableString.Invariant($"The search took {elapsed.TotalSeconds:F2} s."));
        }
        return unsaved > 0 ? ExitCode.BadInput
            : front.StopReason == StopReason.Cancelled ? ExitCode.Interrupted
            : front.Status == FrontStatus.Infeasible ? ExitCode.Infeasible
            : front.Plans.Count == 0 ? ExitCode.NoPlanInTime
            : ExitCode.Success;
    }

    private SolveOptions SolveOptionsOf(ParseResult parsed)
    {
        Usage.Seed(parsed, seed);
        var usesAlgorithm = parsed.GetValue(algorithm) is not null;
        if (Array.Find<Option>(usesAlgorithm ? [gap] : [evaluations, settings], option => parsed.GetResult(option) is { Implicit: false }) is { } misplaced)
        {
            throw new InputException(usesAlgorithm ? "--gap needs the default engine: an --algorithm proves nothing." : $"{misplaced.Name} needs an --algorithm.");
        }

        var seconds = "none".Equals(parsed.GetValue(time), StringComparison.OrdinalIgnoreCase) ? decimal.MaxValue
            : Usage.Number(parsed, time, "a number of seconds, or 'none'", value => value >= 0, unit: "s") ?? DefaultSeconds;
        return new SolveOptions
        {
            TimeLimit = seconds > int.MaxValue ? null : TimeSpan.FromSeconds((double)seconds),
            Gap = (double)(Usage.Number(parsed, gap, "a percentage, such as 0.5", value => value >= 0, unit: "%") ?? 0) / 100,
            Fallback = new CpSatBackEnd(),
            Threads = Usage.Count(parsed, threads) ?? Environment.ProcessorCount,
        };
    }

    /// <summary>Apart from <see cref="Run"/>, so that the default engine never loads the algorithms.</summary>
    private Func<Problem, CancellationToken, Front> HeuristicOf(ParseResult parsed, string name, SolveOptions limits)
    {
        var chosen = Catalog.Create(name, parsed.GetValue(settings) ?? []);
        var budget = Usage.Number(parsed, evaluations, "a whole number from 1", value => value is >= 1 and <= long.MaxValue && decimal.IsInteger(value));
        var options = new RunOptions { Evaluations = (long?)budget, Seed = Usage.Seed(parsed, seed), TimeLimit = limits.TimeLimit };
        return (read, interruption) => Heuristics.Run(read, chosen, options, interruption);
    }

    private bool TrySave(Front front, string path)
    {
        try
        {
            ResultFile.Save(front, path);
            return true;
        }
        catch (InputException failure)
        {
            terminal.Say($"error: {failure.Message}");
            return false;
        }
    }

    private void Show(Front front, string shown)
    {
        switch (shown)
        {
            case "json":
                JsonResult.Write(front, terminal.Output);
                break;
            case "csv":
                CsvResult.Write(front, terminal.Output, terminal.ShowsOutput ? TerminalText.Escape : text => text);
                break;
            case "points":
                PointsResult.Write(front, terminal.Output);
                break;
            default:
                TableResult.Write(front, terminal.Output, terminal.Width);
                break;
        }
        terminal.Output.Flush();
    }
}
