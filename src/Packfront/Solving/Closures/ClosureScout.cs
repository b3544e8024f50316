using Packfront.Solving.Bounds;
using Packfront.Solving.Filling;

namespace Packfront.Solving.Closures;

/// <summary>
/// Scouts holes where precedences are too tangled for a diagram: planes come from closures, and plans from rounding their blend.
/// </summary>
internal sealed class ClosureScout<T>(ReducedProblem problem, PrecedenceGraph graph, Pool<T> pool, Deadline deadline) : IScout
{
    /// <summary>About what a hole's closures take for each item and precedence.</summary>
    public const long StepsPerEntry = 500;

    /// <summary>A walk ranks its open items again after one move for every so many of them.</summary>
    private const int ItemsPerMove = 32;

    private const double Rounding = 1e-6;

    private readonly LagrangianMaker maker = new(problem, deadline, worths => graph.BestSelection(worths, deadline));
    private readonly bool[] isOpen = new bool[problem.Items];
    private readonly List<int> move = [];
    private Plane? plane;
    private double[] worths = [];
    private double[] shares = [];

    public long Steps { get; private set; }

    public void BeginPatch()
    {
    }

    public void Aim(Hole hole, double[] ranges, Action<Plane> offer)
    {
        var (multipliers, blend) = maker.Aim(hole.Corner, ranges) ?? maker.Blend(index: 0);
        offer(Take(multipliers, blend()));
    }

    /// <summary>Aims along one of the opening directions instead of at a hole.</summary>
    public Plane Open(int index)
    {
        var (multipliers, blend) = maker.Blend(index);
        return Take(multipliers, blend());
    }

    /// <summary>
    /// Walks up from what the blend wholly takes, and down from all that it touches. Both respect the precedences, as does each step.
    /// </summary>
    public Plane Search(double logSets)
    {
        pool.Enter([], problem.Words);
        Walk(sign: 1);
        Walk(sign: -1);
        return plane!;
    }

    public bool TrySearchWithin(Hole hole, double logSets) => false;

    public SearchedPlane? Probe(Hole hole, double logSets, double share) => null;

    private Plane Take(long[] multipliers, double[] blend)
    {
        Steps += StepsPerEntry * (problem.Items + graph.Arcs);
        var costs = Lagrangian.ReducedCosts(problem, multipliers);
        (worths, shares) = (Array.ConvertAll(costs, cost => (double)cost), blend);
        return plane = new Plane(problem, multipliers, graph.MostOf(costs, deadline));
    }

    private void Walk(int sign)
    {
        var (selection, lanes, open) = ((ulong[])problem.FixedIn.Clone(), (long[])problem.Empty.Clone(), new List<int>());
        void Flip(int item, int way)
        {
            Bits.Flip(selection, problem.SourceItems[item]);
            for (var lane = 0; lane < lanes.Length; lane++)
            {
                lanes[lane] += way * problem.Lanes[lane][item];
            }
        }

        for (var item = 0; item < shares.Length; item++)
        {
            isOpen[item] = shares[item] is > Rounding and < 1 - Rounding;
            open.AddRange(isOpen[item] ? [item] : []);
            if (shares[item] >= 1 - Rounding || (sign < 0 && isOpen[item]))
            {
                Flip(item, 1);
            }
        }
        Offer(lanes, selection);
        while (open.Count > 0 && !deadline.HasPassed)
        {
            var best = open.OrderByDescending(item => sign * WorthOf(MoveOf(item, sign))).Take(1 + (open.Count / ItemsPerMove)).ToList();
            foreach (var first in best.Where(item => isOpen[item]))
            {
                foreach (var item in MoveOf(first, sign))
                {
                    Flip(item, sign);
                    isOpen[item] = false;
                }
                Offer(lanes, selection);
            }
            open.RemoveAll(item => !isOpen[item]);
        }
    }

    private void Offer(long[] lanes, ulong[] selection)
    {
        if (!lanes.AsSpan(problem.Goals).ContainsAnyInRange(long.MinValue, -1) && pool.TryKeep(Narrowed(lanes), out var kept))
        {
            selection.CopyTo(kept);
        }
    }

    private double WorthOf(List<int> items)
    {
        var worth = 0.0;
        foreach (var item in items)
        {
            worth += worths[item];
        }
        return worth;
    }

    private T[] Narrowed(long[] lanes) => Array.ConvertAll(lanes[..problem.Goals], Lane.Narrow<T>);

    /// <summary>
    /// An item with the open ones that must come along: those that it needs when it is added, those that need it when it is dropped.
    /// </summary>
    private List<int> MoveOf(int first, int sign)
    {
        move.Clear();
        move.Add(first);
        isOpen[first] = false;
        for (var next = 0; next < move.Count; next++)
        {
            var arcs = graph.ArcsOf(move[next]);
            Steps += 10 + (2 * arcs.Length);
            for (var at = 0; at < arcs.Length; at++)
            {
                if (graph.LoadsOf(move[next])[at] == sign && graph.OtherIn(arcs[at], move[next]) is var other && isOpen[other])
                {
                    isOpen[other] = false;
                    move.Add(other);
                }
            }
        }
        move.ForEach(item => isOpen[item] = true);
        return move;
    }
}
