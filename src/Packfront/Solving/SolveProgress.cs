namespace Packfront;

/// <summary>Where a running search stands.</summary>
public sealed class SolveProgress
{
    internal SolveProgress(TimeSpan elapsed, int plans, double? gap)
    {
        Elapsed = elapsed;
        Plans = plans;
        Gap = gap;
    }

    /// <summary>The time since the search began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>How many non-dominated plans are known.</summary>
    public int Plans { get; }

    /// <summary>The <see cref="Front.Gap"/> proven so far; null until there is a plan.</summary>
    public double? Gap { get; }
}
