namespace Packfront.Solving.Cuts;

/// <summary>Weights on the goals and prices on the rows, and the bound that they prove: no feasible plan has <c>weights·goals</c> above it.</summary>
/// <remarks>This holds for any multipliers ≥ 0, so they are rounded to integers first and the bound is exact.</remarks>
internal class Plane
{
    /// <summary>The multipliers sum to at most this, which keeps every sum of products with a lane's total within 2¹²⁶.</summary>
    private const double MultiplierSum = 1L << 61;

    private readonly int goals;

    /// <summary>The bound over all selections, whatever rules they break.</summary>
    public Plane(ReducedProblem problem, long[] multipliers)
        : this(problem, multipliers, GainsOf(problem, multipliers))
    {
    }

    /// <param name="problem">The problem to bound.</param>
    /// <param name="multipliers">The weights and prices.</param>
    /// <param name="gains">The greatest sum of reduced costs that any selection has.</param>
    public Plane(ReducedProblem problem, long[] multipliers, Loss gains)
    {
        (goals, Multipliers, Bound) = (problem.Goals, multipliers, gains);
        for (var lane = 0; lane < problem.LaneCount; lane++)
        {
            Bound += Loss.Product(multipliers[lane], problem.Empty[lane]);
        }
    }

    private Plane(Plane other) => (goals, Multipliers, Bound) = (other.goals, other.Multipliers, other.Bound);

    /// <summary>The goals' weights, then the rows' prices.</summary>
    public long[] Multipliers { get; }

    public Loss Bound { get; }

    /// <summary>The archive covers every feasible plan whose loss is at most this, or every such plan in the one hole that the plane is kept for.</summary>
    public Loss Searched { get; set; } = -1;

    /// <summary>Scales any numbers to multipliers, taking those that are not positive as zero.</summary>
    public static long[] ToMultipliers(double[] numbers)
    {
        static double Usable(double number) => double.IsFinite(number) && number > 1e-200 ? number : 0;
        var sum = 0.0;
        foreach (var number in numbers)
        {
            sum += Usable(number);
        }

        var integers = new long[numbers.Length];
        for (var lane = 0; sum > 0 && lane < integers.Length; lane++)
        {
            integers[lane] = (long)(Usable(numbers[lane]) / sum * MultiplierSum);
        }
        return integers;
    }

    /// <summary>The bound alone, without what a cut holds for each item.</summary>
    public Plane WithoutFlips(Loss searched) => new(this) { Searched = searched };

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

    /// <summary>How far an unseen plan can lie beyond a corner in all the goals that it constrains at once, as a share of these ranges.</summary>
    public double ShareAt(ReadOnlySpan<long> corner, long[] floors, double[] ranges)
    {
        var weight = 0.0;
        for (var k = 0; k < goals; k++)
        {
            weight += corner[k] > floors[k] ? Multipliers[k] * ranges[k] : 0;
        }
        return Need(corner) - Searched is var unsearched && unsearched > 0 ? (double)unsearched / weight : 0;
    }

    private static Loss GainsOf(ReducedProblem problem, long[] multipliers)
    {
        Loss gains = 0;
        var lanes = problem.Lanes;
        for (var item = 0; item < problem.Items; item++)
        {
            Loss cost = 0;
            for (var lane = 0; lane < multipliers.Length; lane++)
            {
                cost += Loss.Product(multipliers[lane], lanes[lane][item]);
            }
            gains += cost.PositivePart;
        }
        return gains;
    }
}
