using Packfront.Solving.Dominance;

namespace Packfront.Solving.Planning;

/// <summary>Searches a problem as one piece for each number of items taken, in turns with the passes and into the same archive.</summary>
/// <remarks>
/// Where a goal is a budget's load plus a constant for each item, the relaxation gains from a fraction of an item what no plan can, and
/// countless plans lie within that loss. With the count fixed it gains nothing. Every plan is in one piece, so covering each covers all.
/// </remarks>
internal sealed class CountSplit<T>(ReducedProblem problem, Archive<T> archive, SolveOptions options, Deadline deadline)
{
    /// <summary>The pieces may take this many times the passes' work, which bounds the loss where they are no easier.</summary>
    private const int Allowance = 3;

    /// <summary>About what it takes to make and judge a piece's corners, for each plan.</summary>
    private const int WorkPerPlan = 200;

    private int next;
    private long work;

    /// <summary>Searches as many more pieces as the passes' work allows. True once the archive covers them all. It may not be empty.</summary>
    /// <param name="passesWork">The passes' work so far.</param>
    /// <param name="goOn">Called before each piece; false ends the turn.</param>
    public bool TakeTurn(long passesWork, Func<bool> goOn)
    {
        var fixedIn = Bits.Count(problem.FixedIn);
        var counts = Enumerable.Range(0, archive.Plans.Count).Select(index => Bits.Count(archive.Plans.SelectionAt(index)) - fixedIn).ToList();
        var (fewest, most) = (counts.Min(), counts.Max());
        while (next <= problem.Items)
        {
            // The counts on either side of those met so far make one piece each.
            var last = next < fewest ? fewest - 1 : next > most ? problem.Items : next;
            var left = options.Tactics.AlwaysSplits ? long.MaxValue : (Allowance * passesWork) - work;
            if (left <= 0 || !goOn() || !TryCover(next, last, left))
            {
                return false;
            }
            next = last + 1;
        }
        return true;
    }

    private bool TryCover(int fewest, int most, long mostWork)
    {
        var alone = new SolveOptions { Threads = options.Threads, MemoryLimit = options.MemoryLimit, Tactics = options.Tactics };
        var search = new FrontSearch<T>(problem.WithCountIn(fewest, most), alone, deadline, archive);
        var isCovered = search.TryCover(mostWork);
        work += search.Work + ((long)WorkPerPlan * archive.Plans.Count);
        return isCovered;
    }
}
