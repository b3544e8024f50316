using System.Security.Cryptography;
using System.Text.Json;
using Packfront.Compiling;
using Packfront.Programs;

namespace Packfront.Comparison;

/// <summary>Packfront as a whole process, beside a loop on CP-SAT and one on HiGHS. Every answer is checked.</summary>
internal sealed class LoopTable(Builds builds, BestFronts bestFronts)
{
    private const double LeastCapSeconds = 1;
    private const double SecondLoopAllowance = 1.1;

    /// <summary>A quicker solve is timed three times.</summary>
    private const double QuickSeconds = 1;

    /// <summary>A loop's cap, as a multiple of Packfront's time.</summary>
    public required double Factor { get; init; }

    public required double MostCapSeconds { get; init; }

    /// <summary>The seed with which each case's file is shuffled, or null.</summary>
    public required int? Shuffle { get; init; }

    /// <param name="cases">The rows to print.</param>
    /// <param name="rowsFile">Each finished row is appended to it, and those that it holds already are not measured again.</param>
    public void Print(IReadOnlyList<Case> cases, string rowsFile)
    {
        var cores = Environment.ProcessorCount;
        var conditions = Invariant($"build {Fingerprint()}, {cores} cores, caps {Factor} and {MostCapSeconds}, seed {Shuffle}");
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(rowsFile))!);
        var lines = File.Exists(rowsFile) ? File.ReadAllLines(rowsFile) : [];
        var kept = lines.Select(line => JsonSerializer.Deserialize<LoopRow>(line)!).ToList();
        var rows = new List<LoopRow>();
        Markdown.Heading("Case", "Points", "Packfront, s", "CP-SAT loop, s", "HiGHS loop, s", "Times as fast");
        foreach (var known in cases)
        {
            if (kept.Find(row => row.Name == known.Name && row.Conditions == conditions) is not { } row)
            {
                row = Measure(Shuffle is { } seed ? new Shuffler(seed).Shuffle(known, builds.Scratch) : known, conditions);
                File.AppendAllLines(rowsFile, [JsonSerializer.Serialize(row)]);
            }
            rows.Add(row);
            var points = Invariant($"{row.Points:N0}");
            Markdown.Row($"`{row.Name}`", points, $"{row.Packfront}", $"{row.CpSat}", $"{row.Highs}", row.RatioText());
        }
        Summarise(rows);
    }

    private static void Summarise(List<LoopRow> rows)
    {
        var rated = rows.FindAll(row => row.Ratio() is not null);
        if (rated.Count > 0)
        {
            var mean = Math.Floor(Math.Exp(rated.Average(row => Math.Log(row.Ratio()!.Value))) * 10) / 10;
            var bound = rated.Exists(row => row.Faster()!.IsCapped) ? "at least " : "";
            Markdown.Paragraph(Invariant($"Geometric mean over {rated.Count} of the {rows.Count} cases: {bound}{mean:F1} times as fast."));
        }

        string Names(Func<LoopRow, bool> isListed) => Markdown.List(rows.Where(isListed).Select(row => row.Name));
        Markdown.Paragraph($"""
            - Left out of the mean, as Packfront did not finish: {Names(row => row.Packfront is not { IsCapped: false, Failure: null })}.
            - Left out, as both loops failed: {Names(row => row.Packfront.Failure is null && row.Faster() is null)}.
            - Over a second, and slower than a loop: {Names(row => row.IsLoss())}.
            """);
    }

    private static bool IsProven(Case known, Front front) => front.Plans.Count > 0 && front.Gap <= known.Gap;

    private static bool Holds(Case known, Front front) =>
        IsProven(known, front) && known.Accepts(Points.Of(front), Points.SensesOf(front.Problem));

    /// <summary>The loops are told the goals' ranges, which they would otherwise have to find first.</summary>
    private static long[] TolerancesOf(Case known, Front front) => [.. front.Problem.Goals.Select((goal, k) =>
    {
        var totals = front.Plans.Select(plan => goal.Column.Floor(plan.Goals[k])).DefaultIfEmpty().ToList();
        return (long)((decimal)known.Gap * Gap.RangeOf(totals.Min(), totals.Max()));
    })];

    private string Fingerprint()
    {
        var files = Directory.GetFiles(Path.GetDirectoryName(builds.Tool)!, "Packfront*.dll")
            .Append(builds.Tool)
            .Order(StringComparer.Ordinal);
        return Convert.ToHexString(SHA256.HashData([.. files.SelectMany(file => SHA256.HashData(File.ReadAllBytes(file)))]))[..12];
    }

    private LoopRow Measure(Case known, string conditions)
    {
        var (front, ours) = TimePackfront(known, known.GapOption);
        if (front is not null && known.Gap > 0 && IsProven(known, front) && ours.IsCapped)
        {
            // It stopped at the gap before it had each goal's best.
            (front, ours) = TimePackfront(known, []);
        }
        if (front is null)
        {
            return new LoopRow(known.Name, conditions, 0, ours, Timing.Failed("not run"), Timing.Failed("not run"));
        }

        bestFronts.Add(known, Points.Of(front), Points.SensesOf(front.Problem));
        var cap = TimeSpan.FromSeconds(Math.Min(Math.Max(Factor * ours.Seconds, LeastCapSeconds), MostCapSeconds));
        var cpSat = TimeLoop(known, front, cap, program => new CpSatPeer(program));

        // Only the faster loop counts, so the second need not run much longer than the first did.
        var enough = TimeSpan.FromSeconds(Math.Max(LeastCapSeconds, SecondLoopAllowance * cpSat.Seconds));
        cap = cpSat is { IsCapped: false, Failure: null } && enough < cap ? enough : cap;
        var highs = TimeLoop(known, front, cap, program => new HighsPeer(program));
        return new LoopRow(known.Name, conditions, front.Plans.Count, ours, cpSat, highs);
    }

    private (Front? Front, Timing Timing) TimePackfront(Case known, string[] options)
    {
        var command = known.Solve(builds.Tool, [.. options, "--format", "json"]);
        var run = command.Measure();
        if (run.Output.Length == 0 || run.ExitCode is not (0 or 3 or 4))
        {
            return (null, Timing.Failed(run.Complaint));
        }

        var front = Points.Load(run, builds.Scratch);
        if (!Holds(known, front))
        {
            return (front, front.Status == FrontStatus.Approximate ? Timing.Over(run.Seconds) : Timing.Failed("a wrong front"));
        }
        double[] times = run.Seconds > QuickSeconds ? [run.Seconds] : [run.Seconds, command.Run().Seconds, command.Run().Seconds];
        return (front, Timing.Of(Command.Median(times)));
    }

    /// <summary>Where no front is listed, a complete one is checked against Packfront's.</summary>
    private Timing TimeLoop(Case known, Front front, TimeSpan cap, Func<IntegerProgram, IPeer> newPeer)
    {
        var (goals, program) = (front.Problem.Goals, Compiler.Compile(front.Problem).Program);
        var (found, timing) = Loop.Run(program, TolerancesOf(known, front), cap, () => newPeer(program));
        var points = found.ConvertAll(point =>
            goals.Select((goal, k) => goal.Sign * goal.Column.ToDecimal(point[k] + program.GoalConstants[k])).ToArray());
        var senses = Points.SensesOf(front.Problem);
        bestFronts.Add(known, points, senses);

        var isOursTheOnlyFront = known is { Front: null, Gap: 0 } && front.Status == FrontStatus.Exact;
        var expected = isOursTheOnlyFront ? known with { Front = Points.Of(front) } : known;
        var isFinished = timing is { IsCapped: false, Failure: null };
        return isFinished && !expected.Accepts(points, senses) ? Timing.Failed("another front") : timing;
    }
}
