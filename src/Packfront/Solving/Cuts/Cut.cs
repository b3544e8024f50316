namespace Packfront.Solving.Cuts;

/// <summary>Weights on the goals and prices on the rows, and the bound that they prove.</summary>
/// <remarks>
/// With reduced costs <c>r = multipliers·column</c>, and the start that takes just the items with <c>r &gt; 0</c>, every selection has
/// <c>weights·goals = Bound − Σ|r| over its flips from the start − prices·slacks</c>. What is subtracted is the plan's <i>loss</i>.
/// With a diagram the start is the best path, and the flips together cost what their path gives up against it.
/// This holds for any multipliers ≥ 0, so they are rounded to integers first and the bound is exact.
/// </remarks>
internal sealed class Cut
{
    /// <summary>The multipliers sum to at most this, which keeps every sum of products with a lane's total within 2¹²⁶.</summary>
    private const double MultiplierSum = 1L << 61;

    private readonly int goals;
    private readonly int extraTies;

    public Cut(ReducedProblem problem, double[] multipliers, double[] tangent)
    {
        goals = problem.Goals;
        Tangent = tangent;
        Multipliers = ToIntegers(multipliers);
        for (var lane = 0; lane < problem.LaneCount; lane++)
        {
            Bound += Loss.Product(Multipliers[lane], problem.Empty[lane]);
            Magnitude += (double)Multipliers[lane] * problem.Spans[lane];
        }

        var reducedCosts = ReducedCosts(problem);
        if (problem.Diagram is { } diagram)
        {
            var paths = new DiagramPaths(diagram, reducedCosts);
            (Bound, Flips) = (Bound + paths.Best, new FlipOrder(paths.FlipCosts(impossible: 4 * Magnitude)));
        }
        else
        {
            var costs = new double[reducedCosts.Length];
            for (var item = 0; item < costs.Length; item++)
            {
                (Bound, costs[item]) = (Bound + Loss.Max(reducedCosts[item], 0), (double)reducedCosts[item]);
            }
            Flips = new FlipOrder(costs);
        }
        (StartSelection, StartLanes) = StartOf(problem);
        Deepest = Loss.Max(0, Need(problem.Lowest));

        // A vertex of the relaxation has a free item for each lane but one. Any further ties each double the work,
        // unless rules tie them to one another.
        extraTies = problem.Diagram is null ? Math.Max(0, Flips.Ties - (problem.LaneCount - 1)) : 0;
    }

    /// <summary>The goals' weights, then the rows' prices.</summary>
    public long[] Multipliers { get; }

    public Loss Bound { get; }

    /// <summary>No feasible plan loses more than this.</summary>
    public Loss Deepest { get; }

    public FlipOrder Flips { get; }

    /// <summary>The start, with the items that presolve took.</summary>
    public ulong[] StartSelection { get; }

    public long[] StartLanes { get; }

    /// <summary>The goals' totals where the cut touches the relaxation.</summary>
    public double[] Tangent { get; }

    /// <summary>At least half the size of any term in a loss; rounding errors in doubles are bounded by a share of it.</summary>
    public double Magnitude { get; }

    /// <summary>The loss at which a search takes the effort last given to <see cref="Rescale"/>. Dividing by it makes losses comparable between cuts.</summary>
    public double Scale { get; private set; } = 1;

    /// <summary>Added to every effort under this cut, for ties that multiply the work at any depth.</summary>
    public double TiePenalty => extraTies / 10.0;

    /// <summary>The archive covers every feasible plan whose loss is at most this.</summary>
    public Loss Searched { get; set; } = -1;

    /// <summary>How often a search of this cut has been given up as too long.</summary>
    public int Abandoned { get; set; }

    /// <summary>The most that a plan at or above this point can lose.</summary>
    public Loss Need(ReadOnlySpan<long> point)
    {
        var need = Bound;
        for (var k = 0; k < goals; k++)
        {
            need -= Loss.Product(Multipliers[k], point[k]);
        }
        return need;
    }

    /// <summary>The loss of a fractional plan with these totals, roughly.</summary>
    public double LossAt(double[] point)
    {
        var loss = (double)Bound;
        for (var k = 0; k < goals; k++)
        {
            loss -= Multipliers[k] * point[k];
        }
        return loss;
    }

    /// <summary>About the loss within which there are two to the power of <paramref name="bits"/> flip sets.</summary>
    public Loss DepthFor(double bits) => Loss.AtMost(Deepest, Flips.LossFor(bits));

    /// <summary>Measures <see cref="Scale"/> somewhat deeper than a pass goes, where the corners that it leaves open lie.</summary>
    public void Rescale(double passBits)
    {
        // Near the full count, one more bit takes any loss at all, which says nothing about the cut.
        var bits = Math.Max(Flips.Ties + 2, Math.Min(passBits + 4, 0.7 * Flips.Count) + extraTies);
        Scale = Math.Max(1, Math.Min(Flips.LossFor(bits), 2 * Magnitude));
    }

    public Loss[] ReducedCosts(ReducedProblem problem)
    {
        var costs = new Loss[problem.Items];
        for (var lane = 0; lane < Multipliers.Length; lane++)
        {
            var (multiplier, values) = (Multipliers[lane], problem.Lanes[lane]);
            for (var item = 0; multiplier != 0 && item < costs.Length; item++)
            {
                costs[item] += Loss.Product(multiplier, values[item]);
            }
        }
        return costs;
    }

    private (ulong[] Selection, long[] Lanes) StartOf(ReducedProblem problem)
    {
        var taken = new long[problem.Items];
        var (selection, lanes) = ((ulong[])problem.FixedIn.Clone(), (long[])problem.Empty.Clone());
        for (var rank = 0; rank < Flips.Count; rank++)
        {
            var (item, bit) = (Flips.Item(rank), Flips.IsTaken(rank) ? 1 : 0);
            taken[item] = -bit;
            selection[problem.SourceItems[item] >> 6] |= (ulong)bit << problem.SourceItems[item];
        }
        for (var lane = 0; lane < lanes.Length; lane++)
        {
            var (values, total) = (problem.Lanes[lane], 0L);
            for (var item = 0; item < taken.Length; item++)
            {
                total = unchecked(total + (values[item] & taken[item]));
            }
            lanes[lane] += total;
        }
        return (selection, lanes);
    }

    private static long[] ToIntegers(double[] multipliers)
    {
        static double Usable(double multiplier) => double.IsFinite(multiplier) && multiplier > 1e-200 ? multiplier : 0;
        var sum = 0.0;
        foreach (var multiplier in multipliers)
        {
            sum += Usable(multiplier);
        }

        var integers = new long[multipliers.Length];
        for (var lane = 0; sum > 0 && lane < integers.Length; lane++)
        {
            integers[lane] = (long)(Usable(multipliers[lane]) / sum * MultiplierSum);
        }
        return integers;
    }
}
