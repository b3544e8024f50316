using Packfront.Solving.Dominance;

namespace Packfront.Solving.Resuming;

/// <summary>A 64-bit hash of every number that a checkpoint's claims rest on. Stored checkpoints hold it, so it may never change.</summary>
internal sealed class Fingerprint
{
    public ulong Value { get; private set; }

    public static ulong Of(Problem problem)
    {
        var print = new Fingerprint();
        Array.ForEach(problem.Normal.Goals, goal => print.Add<long>(goal));
        foreach (var row in problem.Normal.Rows)
        {
            print.Add<int>(row.Items).Add<long>(row.Values).Add([row.Least, row.Most]);
        }
        return print.Add([problem.Goals.Count]).Value;
    }

    public static ulong Of(ReducedProblem problem)
    {
        var print = new Fingerprint();
        Array.ForEach(problem.Lanes, lane => print.Add<long>(lane));
        print.Add<int>(problem.SourceItems).Add<int>(Bits.ToIndexes(problem.FixedIn)).Add<int>(problem.Diagram?.Targets);
        return print.Add<long>(problem.Empty).Add<long>(problem.Floors).Add<long>(problem.Ceilings).Value;
    }

    /// <typeparam name="T"><see cref="int"/> or <see cref="long"/>.</typeparam>
    public Fingerprint Add<T>(ReadOnlySpan<T> numbers)
    {
        Value = PointHash.Mix(PointHash.Mix(Value ^ (ulong)numbers.Length) ^ PointHash.Of(numbers));
        return this;
    }
}
