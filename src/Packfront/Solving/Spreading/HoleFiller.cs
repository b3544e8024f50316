using System.Runtime.InteropServices;
using Packfront.Solving.Cuts;
using Packfront.Solving.Dominance;
using Packfront.Solving.Listing;
using Packfront.Solving.Planning;

namespace Packfront.Solving.Spreading;

/// <summary>One thread's means of dealing with a patch of nearby holes: each gets a plane that shows it to be small, or a plan near its middle.</summary>
/// <remarks>Only the planes touch every item. Relaxations are solved in a neighbourhood of the patch, and searches in a far smaller one.</remarks>
internal sealed class HoleFiller<T>
{
    /// <summary>A known plan is near enough to a hole's middle if it lies this share of the way up.</summary>
    private const double GoodDepth = 0.3;

    /// <summary>A plane is worth a pass over all the items if it shrinks a hole by this share of the target.</summary>
    private const double WorthAPlane = 0.1;
    private const double MostBits = 24;
    private const double BitsPerRetry = 3;

    private readonly ReducedProblem problem;
    private readonly Archive<T> archive;
    private readonly Deadline deadline;
    private readonly Pool<T> pool;
    private readonly JoinLister<T> lister;
    private readonly double[] costs;
    private readonly T[] narrow;
    private readonly long[] wide;
    private readonly List<int> covering = [];
    private readonly List<Plane> planes = [];
    private List<long> picks = [];
    private Round round = new([], 0, 0, 0);
    private (Neighbourhood Items, Plane Centre, double Reach)? patch;
    private long turn;

    public HoleFiller(ReducedProblem problem, Archive<T> archive, Deadline deadline)
    {
        (this.problem, this.archive, this.deadline) = (problem, archive, deadline);
        pool = new Pool<T>(problem.Goals);
        lister = new JoinLister<T>(problem, pool, deadline);
        (costs, narrow, wide) = (new double[problem.Items], new T[problem.Goals], new long[problem.Goals]);
        Found = new PlanList<T>(problem.Goals, problem.Words);
    }

    /// <summary>The plans kept that the archive does not cover.</summary>
    public PlanList<T> Found { get; }

    /// <summary>How many holes have needed a search, and how many searches had to be made again, deeper.</summary>
    public (int First, int Again) Searches { get; set; }

    /// <summary>Returns the points of the plans picked, end to end.</summary>
    public List<long> Fill(Hole[] worstFirst, Round settings, long patchTurn)
    {
        (round, turn, picks, patch) = (settings, patchTurn, [], null);
        planes.Clear();
        pool.Clear();
        foreach (var hole in worstFirst)
        {
            planes.ForEach(plane => Consider(hole, plane));
            if (hole.Share > round.Target && !IsPicked(hole) && !deadline.HasPassed)
            {
                Fill(hole);
            }
        }
        return picks;
    }

    private void Fill(Hole hole)
    {
        if (TryPickKnown(hole, GoodDepth * hole.Share))
        {
            return;
        }

        var multipliers = Relax(hole);
        if (hole.Share <= round.Target || TryPickKnown(hole, GoodDepth * hole.Share))
        {
            return;
        }
        for (var bits = round.Bits; bits <= MostBits && !deadline.HasPassed; bits += BitsPerRetry)
        {
            Searches = bits == round.Bits ? (Searches.First + 1, Searches.Again) : (Searches.First, Searches.Again + 1);
            Search(multipliers, bits);
            if (TryPickKnown(hole, 0))
            {
                return;
            }
        }
        hole.IsStuck = true;
    }

    /// <summary>Gives the hole a tight plane if its own is loose, and returns the multipliers that aim at it.</summary>
    private long[] Relax(Hole hole)
    {
        for (var widening = 1.0; ; widening *= 16)
        {
            if (widening > 1 || patch is not var (_, centre, reach) || (double)centre.Need(hole.Corner) > reach)
            {
                Recentre(hole, widening);
            }

            var near = patch!.Value.Items.Problem;
            var local = new Plane(near, new CutMaker(near, deadline).MultipliersToward(hole.Corner, round.Ranges));
            var localShare = local.ShareAt(hole.Corner, problem.Floors, round.Ranges);
            if (hole.Share - localShare > WorthAPlane * round.Target || (localShare <= round.Target && hole.Share > round.Target && problem.Items < 2000))
            {
                planes.Add(new Plane(problem, local.Multipliers));
                Consider(hole, planes[^1]);
            }

            // If the items outside add much to the bound, the neighbourhood does not reach the hole.
            if (hole.Share - localShare <= 0.25 * hole.Share || near.Items == problem.Items || widening > 1e6 || deadline.HasPassed)
            {
                return local.Multipliers;
            }
        }
    }

    /// <summary>With costs spread evenly, flipping the m cheapest of n items loses about m²/n times the mean cost.</summary>
    private void Recentre(Hole hole, double widening)
    {
        var reach = 2 * widening * Math.Max(0, (double)hole.Plane.Need(hole.Corner));
        double SizeFor(double meanCost) => (48 * widening) + (1.5 * Math.Sqrt(reach / meanCost * problem.Items));
        patch = (new Neighbourhood(problem, hole.Plane.Multipliers, SizeFor, costs), hole.Plane, reach);
    }

    private void Search(long[] multipliers, double bits)
    {
        var outer = patch!.Value.Items;
        var inner = new Neighbourhood(outer.Problem, multipliers, _ => bits * bits / 3, costs);
        var cut = new Cut(inner.Problem, multipliers, tangent: []);
        var search = new CutSearch(cut, cut.DepthFor(bits)) { TableSize = 1 << (int)(bits / 2), MostWork = 64L << (int)(bits / 2) };
        search.ExtraSlack = Math.Max(0, Pace.SlackForPlans(search) - (double)search.Depth);

        pool.Enter([inner, outer]);
        var first = pool.Count;
        lister.Run(search);

        var losses = new ulong[pool.Count - first];
        for (var at = 0; at < losses.Length; at++)
        {
            losses[at] = SortKey.Pack(Math.Max(0, (double)cut.Need(pool.PointAt(first + at))), first + at);
        }
        Array.Sort(losses);
        foreach (var key in losses.AsSpan(0, Math.Min(losses.Length, round.Extras)))
        {
            Keep(SortKey.Tag(key));
        }
    }

    private void Consider(Hole hole, Plane plane)
    {
        if (plane.ShareAt(hole.Corner, problem.Floors, round.Ranges) is var share && share < hole.Share)
        {
            (hole.Plane, hole.Share) = (plane, share);
        }
    }

    private bool IsPicked(Hole hole)
    {
        var at = 0;
        while (at < picks.Count && DepthOf(CollectionsMarshal.AsSpan(picks).Slice(at, problem.Goals), hole) < 0)
        {
            at += problem.Goals;
        }
        return at < picks.Count;
    }

    /// <summary>Picks the plan that lies deepest in the hole, from the archive or the pool, if it is deep enough.</summary>
    private bool TryPickKnown(Hole hole, double leastDepth)
    {
        var (best, bestInPool) = ((long[]?)null, -1);
        foreach (var index in ArchivedIn(hole, leastDepth))
        {
            for (var k = 0; k < wide.Length; k++)
            {
                wide[k] = Lane.Widen(archive.Plans.PointAt(index)[k]);
            }
            if (DepthOf(wide, hole) is var depth && (depth > leastDepth || (depth == leastDepth && wide.AsSpan().SequenceCompareTo(best) > 0)))
            {
                (best, leastDepth) = ([.. wide], depth);
            }
        }
        for (var index = 0; index < pool.Count; index++)
        {
            if (DepthOf(pool.PointAt(index), hole) is var depth && depth >= leastDepth)
            {
                (best, bestInPool, leastDepth) = ([.. pool.PointAt(index)], index, depth);
            }
        }

        if (bestInPool >= 0)
        {
            Keep(bestInPool);
        }
        picks.AddRange(best ?? []);
        return best is not null;
    }

    private List<int> ArchivedIn(Hole hole, double leastDepth)
    {
        covering.Clear();
        for (var k = 0; k < narrow.Length; k++)
        {
            var rise = hole.Corner[k] > problem.Floors[k] ? leastDepth * round.Ranges[k] : 0;
            if (!(rise <= problem.Highest[k] - hole.Corner[k]) || rise >= long.MaxValue)
            {
                return covering;
            }
            narrow[k] = Lane.Narrow<T>(hole.Corner[k] + Math.Min((long)rise, problem.Highest[k] - hole.Corner[k]));
        }
        archive.Tree.CollectCovering(narrow, covering);
        return covering;
    }

    /// <summary>How far above the corner a point lies in every goal that it constrains, as a share of the ranges; negative if it is not above.</summary>
    private double DepthOf(ReadOnlySpan<long> point, Hole hole)
    {
        var (corner, isAbove) = (hole.Corner, true);
        for (var k = 0; k < point.Length; k++)
        {
            isAbove &= point[k] >= corner[k];
        }

        var depth = isAbove ? double.MaxValue : -1;
        for (var k = 0; isAbove && k < point.Length; k++)
        {
            depth = corner[k] > problem.Floors[k] ? Math.Min(depth, (point[k] - corner[k]) / round.Ranges[k]) : depth;
        }
        return depth;
    }

    private void Keep(int inPool)
    {
        for (var k = 0; k < narrow.Length; k++)
        {
            narrow[k] = Lane.Narrow<T>(pool.PointAt(inPool)[k]);
        }
        var hint = 0;
        if (!archive.Tree.Covers(narrow, ref hint) && Found.TryAdd(narrow, turn, out var selection))
        {
            pool.CopySelection(inPool, selection);
        }
    }
}
