using Packfront.Formats;

namespace Packfront.Comparison;

/// <summary>Measures and prints the tables on exact fronts as Markdown. A peer whose points differ from Packfront's ends the run.</summary>
internal sealed class ExactTables(Programs programs)
{
    private const int Runs = 7;

    private static readonly string[] Instances =
    [
        "zitzler-thiele/knapsack.100.2", "zitzler-thiele/knapsack.250.2", "zitzler-thiele/knapsack.500.2", "zitzler-thiele/knapsack.750.2",
        "zitzler-thiele/knapsack.100.3", "mobkp/random/4D/80_1.in", "mobkp/random/6D/30_1.in",
    ];

    public void StartUp()
    {
        string[] twoGoals = ["solve", "examples/projects.csv", "--maximize", "benefit", "--maximize", "jobs", "--limit", "cost <= 1000000"];
        var seconds = Command.MedianSeconds(31, new(programs.Empty), new(programs.Tool, twoGoals), new(programs.Tool, [.. twoGoals, "--minimize", "risk"]));
        Console.WriteLine("| Program | Milliseconds | Times the empty one |\n|---|--:|--:|");
        foreach (var (name, time) in Enumerable.Zip(["An empty .NET program", "`examples/projects.csv`, 30 items, 2 goals", "The same, 3 goals"], seconds))
        {
            Console.WriteLine(Invariant($"| {name} | {time * 1000:F0} | {time / seconds[0]:F1} |"));
        }
    }

    public void BesideTheSketch()
    {
        Console.WriteLine("\n| Instance | Points | Packfront, s | On one thread, s | Sketch, s | Share of the sketch's time | Peak MB |\n|---|--:|--:|--:|--:|--:|--:|");
        foreach (var instance in Instances)
        {
            var (ours, sketch) = (Solve(instance), new Command(programs.Sketch, PathOf(instance)));
            var front = PointsOf(ours);
            Require(front.SetEquals(PointsOf(sketch)), instance);
            var seconds = Command.MedianSeconds(Runs, ours, Solve(instance, "--threads", "1"), sketch);
            Console.WriteLine(Invariant(
                $"| {NameOf(instance)} | {front.Count:N0} | {seconds[0]:F2} | {seconds[1]:F2} | {seconds[2]:F2} | {seconds[0] / seconds[2]:F2} | {ours.PeakMegabytes():F0} |"));
        }
    }

    /// <param name="cap">CP-SAT's time from 250 items up; a smaller instance gets a tenth of it.</param>
    public void BesideCpSat(TimeSpan cap)
    {
        Console.WriteLine("\n| Instance | Packfront, s | CP-SAT, s | Points that it found | Times as long | Projected to the whole front |\n|---|--:|--:|--:|--:|--:|");
        foreach (var instance in Instances)
        {
            var (problem, front) = (ProblemFile.Read(PathOf(instance)), PointsOf(Solve(instance)));
            var ours = Command.MedianSeconds(Runs, Solve(instance))[0];
            var (points, isComplete, seconds) = EpsilonConstraint.Solve(problem, problem.Items.Count >= 250 ? cap : cap / 10);
            Require(points.TrueForAll(point => front.Contains(string.Join(' ', point))) && (!isComplete || points.Count == front.Count), instance);
            var projected = isComplete || points.Count == 0 ? "" : Invariant($"{seconds / ours * front.Count / points.Count:N0}");
            Console.WriteLine(Invariant(
                $"| {NameOf(instance)} | {ours:F2} | {seconds:F1}{(isComplete ? "" : " (cap)")} | {points.Count:N0} of {front.Count:N0} | {(isComplete ? "" : "over ")}{seconds / ours:N0} | {projected} |"));
        }
    }

    private static string PathOf(string instance) => Path.Join(Programs.Shared, "data", instance);

    private static string NameOf(string instance) => $"`{instance[(instance.IndexOf('/', StringComparison.Ordinal) + 1)..]}`";

    private static HashSet<string> PointsOf(Command command) => [.. command.Run().Output.TrimEnd().ReplaceLineEndings("\n").Split('\n')];

    private static void Require(bool agrees, string instance)
    {
        if (!agrees)
        {
            throw new InvalidOperationException($"The fronts of {instance} differ.");
        }
    }

    private Command Solve(string instance, params string[] more) => new(programs.Tool, ["solve", PathOf(instance), "--time", "none", "--format", "points", .. more]);
}
