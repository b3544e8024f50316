using System.Globalization;
using System.Text.Json.Nodes;
using Packfront.Formats;

namespace Packfront.Comparison;

/// <summary>Measures and prints the tables on real jobs with rules as Markdown. A front that differs from the known one ends the run.</summary>
internal static class JobTables
{
    private const int Runs = 3;

    private static readonly string Folder = Path.Join(Programs.Shared, "jobs");

    /// <param name="tool">The packfront program.</param>
    /// <param name="cap">The time that the CP-SAT loop gets for each job.</param>
    public static void Print(string tool, TimeSpan cap)
    {
        Console.WriteLine("| Job | Items | Points | Method | Packfront, s | CP-SAT loop, s | Points that it found | Times as long |\n|---|--:|--:|---|--:|--:|--:|--:|");
        foreach (var job in JsonNode.Parse(File.ReadAllText(Path.Join(Folder, "cases.json")))!.AsArray())
        {
            string[] args = [.. job!["args"]!.AsArray().GetValues<string>()];
            BesideTheLoop(tool, (string)job["name"]!, [Path.Join(Folder, args[0]), .. args[1..]], Path.Join(Folder, (string)job["front"]!), cap);
        }

        Console.WriteLine("\n| Instance | Gap asked for | Points | Method | Gap proven | Seconds |\n|---|--:|--:|---|--:|--:|");
        foreach (var (instance, gap) in new[] { ("nrp1.txt", "0"), ("nrp-e1.txt", "0.5") })
        {
            var (seconds, output) = new Command(tool, "solve", Path.Join(Programs.Shared, "data", "next-release", instance), "--gap", gap, "--format", "json").Run();
            var result = JsonNode.Parse(output)!;
            Console.WriteLine(Invariant(
                $"| `{instance}` | {gap}% | {result["plans"]!.AsArray().Count:N0} | {MethodOf(result)} | {(double?)result["gap"] * 100:0.###}% | {seconds:F1} |"));
        }
    }

    private static void BesideTheLoop(string tool, string name, string[] args, string frontFile, TimeSpan cap)
    {
        var front = File.ReadLines(frontFile).Select(line => Key(line.Split(' ').Select(total => decimal.Parse(total, CultureInfo.InvariantCulture)))).ToHashSet();
        var result = JsonNode.Parse(new Command(tool, ["solve", .. args, "--format", "json"]).Run().Output)!;
        var isExact = (string?)result["status"] == "exact";
        var ours = Command.MedianSeconds(Runs, new Command(tool, ["solve", .. args, "--format", "points"]))[0];

        var problem = ProblemFile.Read(args[0], OptionsOf(args[1..]));
        var (points, isComplete, seconds) = EpsilonConstraint.Solve(problem, cap);
        var found = points.Count(point => front.Contains(Key(point)));
        if ((isExact && !front.SetEquals(result["plans"]!.AsArray().Select(plan => Key(plan!["goals"]!.AsArray().GetValues<decimal>())))) || (isComplete && found != front.Count))
        {
            throw new InvalidOperationException($"The fronts of {name} differ.");
        }
        Console.WriteLine(
            Invariant($"| {name} | {problem.Items.Count:N0} | {front.Count:N0} | {MethodOf(result)} | {ours:F2}{(isExact ? "" : " (not proven)")} | ")
            + Invariant($"{seconds:F1}{(isComplete ? "" : " (cap)")} | {found:N0} | {(isComplete ? "" : "over ")}{seconds / ours:N1} |"));
    }

    private static string MethodOf(JsonNode result) => (string)result["method"]!["name"]!;

    private static string Key(IEnumerable<decimal> point) => string.Join(' ', point.Select(total => total.ToString("G29", CultureInfo.InvariantCulture)));

    private static ReadOptions OptionsOf(string[] args) => args.Chunk(2).Aggregate(new ReadOptions(), (options, pair) => pair switch
    {
        ["--maximize", var column] => options with { Goals = [.. options.Goals, new GoalColumn(column, Sense.Maximize)] },
        ["--minimize", var column] => options with { Goals = [.. options.Goals, new GoalColumn(column, Sense.Minimize)] },
        ["--limit", var limit] => options with { Limits = [.. options.Limits, limit] },
        ["--needs", var column] => options with { NeedsColumns = [.. options.NeedsColumns, column] },
        ["--by", var column] => options with { VoterColumn = column },
        _ => throw new NotSupportedException($"The comparison does not know {pair[0]}."),
    });
}
