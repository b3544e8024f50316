using System.Diagnostics;
using Packfront.Formats;
using Packfront.Indicators;
using Packfront.Lab;

namespace Packfront.Comparison;

/// <summary>Measures and prints the tables on the papers' algorithms and the indicators as Markdown.</summary>
internal sealed class AlgorithmTables(Programs programs)
{
    /// <summary>Points of a sphere's positive part, none of which dominates another.</summary>
    public static void HypervolumeSpeed()
    {
        Console.WriteLine("| Points | Goals | Seconds |\n|--:|--:|--:|");
        var random = new Random(1);
        foreach (var (count, goals) in (ReadOnlySpan<(int, int)>)[(1_000_000, 2), (150_000, 3), (20_000, 4), (5_000, 5), (1_000, 6)])
        {
            var points = Enumerable.Range(0, count).Select(_ => Enumerable.Range(0, goals).Select(_ => -Math.Log(1 - random.NextDouble())).ToArray())
                .Select(shares => Array.ConvertAll(shares, share => Math.Sqrt(share / shares.Sum())));
            var set = PointSet.From(points, [.. Enumerable.Repeat(Sense.Maximize, goals)]);
            var seconds = Enumerable.Range(0, 5).Select(_ =>
            {
                var clock = Stopwatch.StartNew();
                Volume.Of(set);
                return clock.Elapsed.TotalSeconds;
            });
            Console.WriteLine(Invariant($"| {count:N0} | {goals} | {seconds.Order().ElementAt(2):F2} |"));
        }
    }

    public static void BesideThePublishedMeans()
    {
        (string Published, IAlgorithm Algorithm)[] columns =
        [
            ("s-MEDA/D-WS", new SMedaD()), ("s-MEDA/D-TE", new SMedaD { Scalarizing = Scalarizing.Tchebycheff }),
            ("MOEA/D-WS", new MoeaD()), ("MOEA/D-TE", new MoeaD { Scalarizing = Scalarizing.Tchebycheff }),
        ];
        Console.WriteLine($"\n| Instance | {string.Join(" | ", columns.Select(column => column.Published))} |\n|---|--:|--:|--:|--:|");
        foreach (var name in Nine.Names)
        {
            var (problem, published) = (ProblemFile.Read(Nine.PathOf(name)), Nine.PublishedMeans(name));
            var shares = columns.Select(column => Enumerable.Range(1, 10).AsParallel().AsOrdered()
                .Select(seed => Volume.Of(Heuristics.Run(problem, column.Algorithm, new RunOptions { Seed = seed }))).ToList().Average() / published[column.Published]);
            Console.WriteLine($"| {name} | {string.Join(" | ", shares.Select(share => Invariant($"{(share - 1) * 100:+0.00;-0.00}%")))} |");
        }
    }

    public void BesideTheDefaultEngine()
    {
        string[] instances = ["750.2", "250.4"];
        var names = new Command(programs.Tool, "algorithms").Run().Output.Split("\n\n").Skip(1).Select(entry => entry.Split(':')[0]);
        var engine = Array.ConvertAll(instances, instance => Solve(instance, "--time", "1").Run());
        string Row(string name, IEnumerable<(double Seconds, string Output)> runs) => $"| {name} | " + string.Concat(runs.Zip(
            engine, (run, best) => Invariant($"{run.Seconds:F2} | {Volume.Of(run.Output) / Volume.Of(best.Output) * 100:F2}% | "))).TrimEnd();

        Console.WriteLine($"\n| Algorithm | {string.Concat(instances.Select(instance => $"{instance}, s | Hypervolume | ")).TrimEnd()}\n|---|--:|--:|--:|--:|");
        Console.WriteLine(Row("The default engine, `--time 1`", engine));
        foreach (var name in names)
        {
            Console.WriteLine(Row($"`{name}`", instances.Select(instance => Solve(instance, "--algorithm", name, "--time", "none").Run())));
        }
    }

    /// <param name="python">A Python that has pymoo.</param>
    public void BesidePymoo(string python)
    {
        var ours = Solve("750.2", "--algorithm", "nsga2", "--set", "population=250", "--evaluations", "125000", "--threads", "1");
        var theirs = new Command(python, Programs.Peers, "nsga2", Nine.PathOf("750.2"), "250", "125000");
        var seconds = Command.MedianSeconds(3, ours, theirs);
        Console.WriteLine("\n| NSGA-II | Seconds | Times as long | Hypervolume |\n|---|--:|--:|--:|");
        Console.WriteLine(Invariant($"| Packfront | {seconds[0]:F2} | 1 | {Volume.Of(ours.Run().Output):0.000e0} |"));
        Console.WriteLine(Invariant($"| pymoo | {seconds[1]:F2} | {seconds[1] / seconds[0]:F0} | {Volume.Of(theirs.Run().Output):0.000e0} |"));
    }

    private Command Solve(string instance, params string[] more) => new(programs.Tool, ["solve", Nine.PathOf(instance), "--format", "points", .. more]);
}
