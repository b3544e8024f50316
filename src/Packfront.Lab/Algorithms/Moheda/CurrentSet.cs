using System.Numerics;
using System.Runtime.Intrinsics;
using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>MOGLS's current set: a queue of the latest solutions, from which the best few under any weights are picked.</summary>
internal sealed class CurrentSet(Knapsack knapsack, int capacity, int picked, Scalarizer scalarizer)
{
    private const int Width = 4;

    private readonly Candidate?[] queue = new Candidate?[capacity];
    private readonly double[][] columns = [.. Enumerable.Range(0, knapsack.Goals).Select(_ => new double[capacity + Width])];
    private readonly Candidate[] best = new Candidate[picked];
    private readonly double[] scores = new double[picked];
    private long added;

    /// <summary>The oldest solution leaves a full queue.</summary>
    public void AddUnlessAmong(ReadOnlySpan<Candidate> known, Candidate solution)
    {
        if (HasPointOf(known, solution))
        {
            return;
        }

        var place = (int)(added++ % capacity);
        (queue[place] ??= new Candidate(knapsack)).CopyFrom(solution);
        for (var k = 0; k < columns.Length; k++)
        {
            columns[k][place] = solution.Point[k];
        }
    }

    /// <summary>The best solutions with different points, best first.</summary>
    public ReadOnlySpan<Candidate> BestUnder(ReadOnlySpan<double> weights)
    {
        var (count, found) = ((int)Math.Min(added, capacity), 0);
        var threshold = Vector256.Create(double.NegativeInfinity);
        for (var first = 0; first < count; first += Width)
        {
            var four = scalarizer.Scores(weights, columns, first);
            for (var lanes = Vector256.GreaterThan(four, threshold).ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
            {
                if (BitOperations.TrailingZeroCount(lanes) is var lane && first + lane < count && four[lane] > threshold[0])
                {
                    found = Insert(queue[first + lane]!, four[lane], found);
                    threshold = found == picked ? Vector256.Create(scores[^1]) : threshold;
                }
            }
        }
        return best.AsSpan(0, found);
    }

    private static bool HasPointOf(ReadOnlySpan<Candidate> known, Candidate solution)
    {
        foreach (var other in known)
        {
            if (other.Covers(solution) && solution.Covers(other))
            {
                return true;
            }
        }
        return false;
    }

    private int Insert(Candidate solution, double score, int found)
    {
        var place = found;
        while (place > 0 && scores[place - 1] < score)
        {
            place--;
        }
        if (place > 0 && scores[place - 1] == score && HasPointOf(best.AsSpan(0, place), solution))
        {
            return found;
        }

        found = Math.Min(found + 1, picked);
        Array.Copy(best, place, best, place + 1, found - place - 1);
        Array.Copy(scores, place, scores, place + 1, found - place - 1);
        (best[place], scores[place]) = (solution, score);
        return found;
    }
}
