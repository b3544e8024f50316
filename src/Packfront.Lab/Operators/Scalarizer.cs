using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Packfront.Lab.Operators;

/// <summary>Scores points under a weight vector, and repairs candidates by that score. A higher score is always better.</summary>
/// <param name="knapsack">The problem.</param>
/// <param name="kind">The function.</param>
/// <param name="referenceFactor">Tchebycheff's reference point is the best value seen in each goal, moved outwards by this factor.</param>
internal sealed class Scalarizer(Knapsack knapsack, Scalarizing kind, double referenceFactor)
{
    private const int Width = 4;

    private readonly double[] best = [.. Enumerable.Repeat(double.NegativeInfinity, knapsack.Goals)];
    private readonly double[] reference = new double[knapsack.Goals];
    private readonly double[] totals = new double[knapsack.Goals];
    private readonly double[][] overfull = new double[knapsack.Rows][];

    public static double Sum(ReadOnlySpan<double> weights, ReadOnlySpan<double> point)
    {
        var sum = 0.0;
        for (var k = 0; k < point.Length; k++)
        {
            sum += weights[k] * point[k];
        }
        return sum;
    }

    /// <summary>Starts the reference point from a greedy plan for each goal, an evaluation each. The weighted sum needs none.</summary>
    public void Start(Trial trial)
    {
        for (var k = 0; k < knapsack.Goals && kind == Scalarizing.Tchebycheff; k++)
        {
            var (greedy, weights) = (trial.NewCandidate(), new double[knapsack.Goals]);
            weights[k] = 1;
            foreach (var item in RatioRepair.ByWeightedRatio(knapsack, weights).WorstFirst.Reverse().Where(item => knapsack.Profits[k][item] > 0 && greedy.HasRoomFor(item)))
            {
                greedy.Flip(item);
            }
            if (trial.TryEvaluate(greedy))
            {
                Observe(greedy.Point);
                trial.Report(greedy);
            }
        }
    }

    public void Observe(ReadOnlySpan<double> point)
    {
        for (var k = 0; k < point.Length; k++)
        {
            if (point[k] > best[k])
            {
                (best[k], reference[k]) = (point[k], point[k] + ((referenceFactor - 1) * Math.Abs(point[k])));
            }
        }
    }

    public double Score(ReadOnlySpan<double> weights, ReadOnlySpan<double> point)
    {
        if (kind == Scalarizing.WeightedSum)
        {
            return Sum(weights, point);
        }

        var furthest = 0.0;
        for (var k = 0; k < point.Length; k++)
        {
            furthest = double.MaxNative(furthest, weights[k] * Math.Abs(point[k] - reference[k]));
        }
        return -furthest;
    }

    /// <summary>The scores of four points at once, given by goal from <paramref name="first"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Scores(ReadOnlySpan<double> weights, double[][] columns, int first) => Scores(weights, columns, first, [], 1);

    /// <summary>
    /// The greedy repair of MOGLS and MOEA/D: drops the item that loses least score for its weight in the knapsacks now overfull,
    /// and looks again. Ties go by position.
    /// </summary>
    public void Repair(Candidate candidate, ReadOnlySpan<double> weights)
    {
        while (!candidate.IsFeasible)
        {
            var rows = 0;
            for (var row = 0; row < knapsack.Rows; row++)
            {
                overfull[rows] = knapsack.Weights[row];
                rows += candidate.Lanes[knapsack.GoalStride + row] < 0 ? 1 : 0;
            }
            for (var k = 0; k < totals.Length; k++)
            {
                totals[k] = candidate.Lanes[k] * knapsack.Units[k];
            }
            candidate.Flip(CheapestDrop(candidate.Selection, weights, overfull.AsSpan(0, rows)));
        }
    }

    private int CheapestDrop(ulong[] selection, ReadOnlySpan<double> weights, ReadOnlySpan<double[]> rows)
    {
        var (score, profits) = (Vector256.Create(Score(weights, totals)), knapsack.Profits);
        var (cheapest, least) = (-1, double.PositiveInfinity);
        for (var first = 0; first < knapsack.Items; first += Width)
        {
            var relief = Vector256<double>.Zero;
            foreach (var row in rows)
            {
                relief += Vector256.LoadUnsafe(ref row[first]);
            }

            // An item that relieves nothing costs infinity, or NaN, or is ruled out.
            var costs = (score - Scores(weights, profits, first, totals, -1)) / relief;
            var cheaper = (Vector256.LessThan(costs, Vector256.Create(least)) & Vector256.GreaterThan(relief, Vector256<double>.Zero)).ExtractMostSignificantBits();
            for (var lanes = cheaper & (selection[first >> 6] >> first); lanes != 0; lanes &= lanes - 1)
            {
                if (BitOperations.TrailingZeroCount(lanes) is var lane && costs[lane] < least)
                {
                    (cheapest, least) = (first + lane, costs[lane]);
                }
            }
        }
        return cheapest;
    }

    /// <summary>The scores of <paramref name="origin"/> (or zero) plus or minus each of four columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Scores(ReadOnlySpan<double> weights, double[][] columns, int first, ReadOnlySpan<double> origin, double sign)
    {
        var result = Vector256<double>.Zero;
        for (var k = 0; k < columns.Length; k++)
        {
            var point = Vector256.Create(origin.IsEmpty ? 0 : origin[k]) + (Vector256.LoadUnsafe(ref columns[k][first]) * sign);
            result = kind == Scalarizing.WeightedSum ? result + (point * weights[k])
                : Vector256.MinNative(result, Vector256.Abs(point - Vector256.Create(reference[k])) * -weights[k]);
        }
        return result;
    }
}
