namespace Packfront.Solving.Dominance;

/// <summary>The non-dominated plans found so far.</summary>
/// <remarks>It changes only between searches, in bulk, so the searches read it without locks.</remarks>
internal sealed class Archive<T>(int goals, int words)
{
    public PlanList<T> Plans { get; } = new(goals, words);

    public DominanceTree<T> Tree { get; private set; } = new([], 0, goals, Workers.Single);

    /// <summary>Takes in, and empties, lists of plans that <see cref="Tree"/> does not cover.</summary>
    public void Absorb(IEnumerable<PlanList<T>> finds, Workers workers)
    {
        var before = Plans.Count;
        foreach (var found in finds)
        {
            Plans.AddRange(found);
            found.Clear();
        }
        if (Plans.Count == before)
        {
            return;
        }

        var merged = Plans.Count;
        Tree = Plans.KeepNonDominated(workers);
        if (Plans.Count < merged / 2)
        {
            Tree = new DominanceTree<T>(Plans.Points, Plans.Count, goals, workers);
        }
    }

    /// <summary>A copy of the points, end to end, in 64 bits.</summary>
    public long[] WidenPoints()
    {
        var points = new long[Plans.Count * goals];
        for (var at = 0; at < points.Length; at++)
        {
            points[at] = Lane.Widen(Plans.Points[at]);
        }
        return points;
    }
}
