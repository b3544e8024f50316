namespace Packfront.Solving.Cuts;

/// <summary>Weights on the goals and prices on the rows, and the bound that they prove.</summary>
/// <remarks>
/// With reduced costs <c>r = multipliers·column</c>, and the start that takes just the items with <c>r &gt; 0</c>, every selection has
/// <c>weights·goals = Bound − Σ|r| over its flips from the start − prices·slacks</c>. What is subtracted is the plan's <i>loss</i>.
/// This holds for any multipliers ≥ 0, so they are rounded to integers first and the bound is exact.
/// </remarks>
internal sealed class Cut
{
    /// <summary>The multipliers sum to at most this, which keeps every sum of products with a lane's total within 2¹²⁶.</summary>
    private const double MultiplierSum = 1L << 61;

    private readonly int goals;
    private readonly int extraTies;

    /// <summary>No feasible plan loses more than this.</summary>
    private readonly Loss deepest;

    public Cut(ReducedProblem problem, double[] multipliers, double[] tangent)
    {
        goals = problem.Goals;
        Tangent = tangent;
        Multipliers = ToIntegers(multipliers);
        Flips = new FlipOrder(ReducedCosts(problem, out var gains));
        Bound = gains;
        for (var lane = 0; lane < problem.LaneCount; lane++)
        {
            Bound += Loss.Product(Multipliers[lane], problem.Empty[lane]);
            Magnitude += (double)Multipliers[lane] * problem.Spans[lane];
        }
        deepest = Loss.Max(0, Need(problem.Lowest));

        // A vertex of the relaxation has a free item for each lane but one. Any further ties each double the work.
        extraTies = Math.Max(0, Flips.Ties - (problem.LaneCount - 1));
    }

    /// <summary>The goals' weights, then the rows' prices.</summary>
    public long[] Multipliers { get; }

    public Loss Bound { get; }

    public FlipOrder Flips { get; }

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
    public Loss DepthFor(double bits) => Flips.LossFor(bits) is var loss && loss < (double)deepest ? Loss.Floor(loss) : deepest;

    /// <summary>Measures <see cref="Scale"/> somewhat deeper than a pass goes, where the corners that it leaves open lie.</summary>
    public void Rescale(double passBits)
    {
        // Near the full count, one more bit takes any loss at all, which says nothing about the cut.
        var bits = Math.Max(Flips.Ties + 2, Math.Min(passBits + 4, 0.7 * Flips.Count) + extraTies);
        Scale = Math.Max(1, Math.Min(Flips.LossFor(bits), 2 * Magnitude));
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

    private double[] ReducedCosts(ReducedProblem problem, out Loss gains)
    {
        gains = 0;
        var costs = new double[problem.Items];
        for (var item = 0; item < costs.Length; item++)
        {
            Loss cost = 0;
            for (var lane = 0; lane < Multipliers.Length; lane++)
            {
                cost += Loss.Product(Multipliers[lane], problem.Lanes[lane][item]);
            }
            gains += Loss.Max(cost, 0);
            costs[item] = (double)cost;
        }
        return costs;
    }
}
