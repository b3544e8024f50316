using Packfront.Solving.Cuts;
using Packfront.Solving.Dominance;

namespace Packfront.Solving.Listing;

/// <summary>The items cheap enough to flip in one search, cheapest first, with losses rescaled to small integers.</summary>
/// <remarks>
/// Costs and prices are rounded down, and the depth up, so a plan within the depth always has a rescaled loss below
/// <see cref="MostCost"/> + 1. Rounding can add a plan to a search, and never drop one.
/// </remarks>
internal sealed class Core<T>
{
    public const int MostCost = 2047;

    /// <summary>Far more than the few last-place errors in converting and dividing.</summary>
    private const double SafetyFactor = 1 + 1e-9;

    private FlipOrder? order;

    public Core(ReducedProblem problem)
    {
        Problem = problem;
        Stride = Lanes<T>.StrideFor(problem.LaneCount);
        Start = new T[Stride];
        StartSelection = new ulong[problem.Words];
        Prices = new double[problem.LaneCount];
        Costs = new int[problem.Items];
        Hashes = new ulong[problem.Items];
        RepeatsPrevious = new bool[problem.Items];
        Changes = new T[problem.Items * Stride];
    }

    public ReducedProblem Problem { get; }

    public int Stride { get; }

    public int Count { get; private set; }

    /// <summary>The lanes of the cut's start.</summary>
    public T[] Start { get; }

    public ulong[] StartSelection { get; }

    /// <summary>The rescaled loss for a unit of slack, by lane; zero for the goals.</summary>
    public double[] Prices { get; }

    /// <summary>Each flip's rescaled cost, ascending.</summary>
    public int[] Costs { get; }

    /// <summary>What each flip adds to the lanes.</summary>
    public T[] Changes { get; }

    /// <summary>A hash of each change that is linear: a sum of changes has the sum of their hashes.</summary>
    public ulong[] Hashes { get; }

    /// <summary>Whether each flip is the same as the one ranked before it.</summary>
    public bool[] RepeatsPrevious { get; }

    /// <summary>The loss that one unit of rescaled cost stands for.</summary>
    public double Unit { get; private set; }

    public void Flip(Span<ulong> selection, int rank) => Bits.Flip(selection, Problem.SourceItems[order!.Item(rank)]);

    public void Load(Cut cut, Loss depth)
    {
        order = cut.Flips;
        Unit = (double)(depth + 1) / (MostCost + 1) * SafetyFactor;
        for (Count = 0; Count < order.Count && order.Cost(Count) / Unit < MostCost + 1; Count++)
        {
            var item = order.Item(Count);
            Costs[Count] = (int)(order.Cost(Count) / Unit);
            RepeatsPrevious[Count] = Count > 0 && Problem.RepeatsPrevious[item] && order.Item(Count - 1) == item - 1;
            Hashes[Count] = 0;
            for (var lane = 0; lane < Problem.LaneCount; lane++)
            {
                var change = order.IsTaken(Count) ? -Problem.Lanes[lane][item] : Problem.Lanes[lane][item];
                Changes[(Count * Stride) + lane] = Lane.Narrow<T>(change);
                Hashes[Count] = unchecked(Hashes[Count] + ((ulong)change * (PointHash.Mix((ulong)lane) | 1)));
            }
        }

        Problem.FixedIn.CopyTo(StartSelection, 0);
        var taken = new List<int>(order.Count);
        for (var rank = 0; rank < order.Count; rank++)
        {
            if (order.IsTaken(rank))
            {
                Flip(StartSelection, rank);
                taken.Add(order.Item(rank));
            }
        }
        for (var lane = 0; lane < Problem.LaneCount; lane++)
        {
            var total = Problem.Empty[lane];
            foreach (var item in taken)
            {
                total += Problem.Lanes[lane][item];
            }
            Start[lane] = Lane.Narrow<T>(total);
            Prices[lane] = lane < Problem.Goals ? 0 : cut.Multipliers[lane] / Unit;
        }
    }
}
